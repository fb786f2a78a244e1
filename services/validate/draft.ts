import { distinct } from '../../shared/distinct.ts';
import type { Finding } from '../../shared/results/findings.ts';
import { stableHash } from '../../shared/text/hash.ts';
import type { NodeRef } from '../../shared/tree/tree.ts';
import type { RuleContext } from './context.ts';
import { Describer } from './describe.ts';
import { Fingerprints } from './fingerprint.ts';
import { PHRASES } from './phrases.ts';
import type { FoundProblem } from './problems.ts';
import type { LineProblem, NodeProblem } from './rule.ts';

/** A finding that is still to be numbered and grouped, with what that takes. */
export interface Draft extends Omit<FoundProblem, 'problem'> {
  readonly finding: Finding;
  readonly nodes: readonly NodeRef[];
  readonly habit: string | undefined;
}

interface Substance {
  readonly message: string;
  readonly nodes: readonly NodeRef[];
  readonly lines: number[];
  readonly values: string[];
  readonly records: readonly NodeRef[];
  readonly subject: string;
}

/** Turns the problems that rules yield into findings. */
export class Drafter {
  readonly describer: Describer;
  private readonly fingerprints: Fingerprints;

  constructor(private readonly context: RuleContext) {
    this.describer = new Describer(context);
    this.fingerprints = new Fingerprints(context.genealogy);
  }

  draft({ rule, problem, severity, line, rank }: FoundProblem): Draft {
    const { tree, options } = this.context;
    const title = rule.text[options.language][0];
    const { message, nodes, lines, values, records, subject } =
      'at' in problem ? this.ofNodes(title, problem) : this.ofLine(title, problem);

    const named = records.filter((record) => tree.id(record) !== undefined);
    const finding: Finding = {
      number: 0,
      code: rule.code,
      severity,
      message,
      line,
      lines,
      values,
      records: named.map((record) => tree.id(record)!),
      names: named.map((record) => this.describer.name(record)),
      subject,
      fingerprint: this.fingerprints.issue(rule.code, subject, 'about' in problem ? [] : records),
      group: undefined,
    };
    const isNote = severity === 'info' && rule.category !== 'lists';
    const habit = problem.habit ?? (isNote ? '' : undefined);
    return { finding, rule, severity, line, rank, nodes, habit };
  }

  private ofNodes(title: string, { at, related, about, note, habit = '' }: NodeProblem): Substance {
    const { tree, options } = this.context;
    const nodes = related ? distinct([at, ...related]) : [at];
    const remark = typeof note === 'function' ? note(PHRASES[options.language]) : note;
    const where =
      about === undefined || nodes.length === 1
        ? this.describer.lines(nodes)
        : `${this.describer.lines([at])} +${nodes.length - 1}`;
    return {
      // Joined, since a text that is added up keeps all its pieces in memory.
      message: [
        title,
        options.language === 'fr' ? ' : ' : ': ',
        where,
        remark ? ` (${remark}).` : '.',
      ].join(''),
      nodes,
      lines: nodes.map((node) => tree.line(node)),
      values: nodes.map((node) => this.describer.value(node)),
      records: distinct(nodes.map((node) => tree.recordOf(node))),
      subject: about === undefined ? this.fingerprints.subject(nodes, habit) : stableHash(about),
    };
  }

  private ofLine(title: string, { line, message }: LineProblem): Substance {
    const { options } = this.context;
    const node = this.nodeAtOrBefore(line);
    return {
      message: options.language === 'en' ? message : `${title}.`,
      nodes: [],
      lines: [line],
      values: [''],
      records: node === undefined ? [] : [this.context.tree.recordOf(node)],
      subject: this.fingerprints.subject(node === undefined ? [] : [node], ''),
    };
  }

  private nodeAtOrBefore(line: number): NodeRef | undefined {
    const { tree } = this.context;
    // A trailer that the reader added has no line.
    let high = tree.line(tree.nodeCount - 1) === 0 ? tree.nodeCount - 1 : tree.nodeCount;
    let low = 0;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (tree.line(middle) <= line) low = middle + 1;
      else high = middle;
    }
    return low === 0 ? undefined : low - 1;
  }
}
