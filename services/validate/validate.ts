import { intervalOf } from '../../shared/dates/interval.ts';
import { Genealogy } from '../../shared/people/genealogy.ts';
import { identityOf } from '../../shared/people/identity.ts';
import {
  type Finding,
  type Findings,
  SEVERITIES,
  type Severity,
} from '../../shared/results/findings.ts';
import { stableHash } from '../../shared/text/hash.ts';
import type { NodeRef, Tree } from '../../shared/tree/tree.ts';
import type { ValidateOptions } from './options.ts';
import type { Problem, RuleContext } from './rule.ts';
import { RULES } from './rules/index.ts';

/** Everything that is wrong with a tree, gravest first and then in file order. */
export function validateTree(tree: Tree, options: ValidateOptions): Findings {
  const genealogy = new Genealogy(tree, options.interpret);
  const context: RuleContext = {
    tree,
    genealogy,
    when: (event) => intervalOf(event?.date, options.interpret.approximateYears),
  };

  const findings = tree.origin.notices.map((notice): Finding => ({
    ...notice,
    number: 0,
    lines: [notice.line],
    values: [''],
    names: [],
    subject: stableHash(notice.message),
    records: [],
    fingerprint: stableHash(notice.code + notice.message),
  }));
  for (const rule of RULES) {
    const severity = options.validate.rules[rule.code] ?? rule.severity;
    if (severity === 'off') continue;
    for (const problem of rule.check(context)) {
      findings.push(findingOf(genealogy, rule.code, severity, problem));
    }
  }

  const rank = (finding: Finding): number => SEVERITIES.indexOf(finding.severity);
  findings.sort((a, b) => rank(a) - rank(b) || a.line - b.line);
  findings.forEach((finding, at) => (finding.number = at + 1));
  return { schemaVersion: 1, findings, groups: [], rules: [], dismissed: 0 };
}

function findingOf(
  genealogy: Genealogy,
  code: string,
  severity: Severity,
  problem: Problem,
): Finding {
  const { tree } = genealogy;
  const nodes = [problem.at, ...(problem.related ?? [])];
  const records = [...new Set(nodes.map((node) => tree.recordOf(node)))];
  const subject = [code, tree.tag(problem.at), tree.value(problem.at)];
  return {
    code,
    severity,
    message: problem.message,
    number: 0,
    line: tree.line(problem.at),
    lines: nodes.map((node) => tree.line(node)),
    values: nodes.map((node) => tree.value(node)),
    names: records.map(() => ''),
    subject: stableHash(subject.join('|')),
    records: records.flatMap((record) => tree.id(record) ?? []),
    fingerprint: stableHash(
      [...subject, ...records.map((record) => contentKey(genealogy, record))].join('|'),
    ),
  };
}

function contentKey(genealogy: Genealogy, record: NodeRef): string {
  const person = genealogy.personAt(record);
  const people = person ? [person] : genealogy.familyAt(record)?.partners;
  return people?.map(identityOf).join('+') ?? genealogy.tree.tag(record);
}
