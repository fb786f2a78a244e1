/** The same function, working each text out once. Names and places repeat throughout a file. */
export function remembered<Result>(workOut: (text: string) => Result): (text: string) => Result {
  const results = new Map<string, Result>();
  return (text) => {
    let result = results.get(text);
    if (result === undefined) results.set(text, (result = workOut(text)));
    return result;
  };
}
