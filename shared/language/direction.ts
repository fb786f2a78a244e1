/** Whether a UTF-16 unit is of Hebrew, Arabic or a script between them. */
export function isRightToLeft(code: number): boolean {
  return code >= 0x590 && code <= 0x8ff;
}

export function hasRightToLeft(text: string): boolean {
  return /[\u0590-\u08ff]/.test(text);
}
