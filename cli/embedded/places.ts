/** Lets a fixed number of callers work at once. The others wait in order, the patient ones last. */
export class Places {
  private readonly waiting = { urgent: [] as (() => void)[], patient: [] as (() => void)[] };

  constructor(private free: number) {}

  async use<Result>(
    work: () => Promise<Result>,
    line: 'urgent' | 'patient' = 'urgent',
  ): Promise<Result> {
    if (this.free > 0) this.free--;
    else await new Promise<void>((resolve) => this.waiting[line].push(resolve));
    try {
      return await work();
    } finally {
      const next = this.waiting.urgent.shift() ?? this.waiting.patient.shift();
      if (next) next();
      else this.free++;
    }
  }
}
