import type { Severity } from '../../../shared/results/severity.ts';
import type { Run } from './run.ts';

const LEVELS: Readonly<Record<Severity, string>> = {
  error: 'error',
  warning: 'warning',
  info: 'note',
};

/** SARIF 2.1.0, which code hosts and editors show beside the lines of a file. */
export function sarifOf({
  result: { findings, rules },
  fileName,
}: Pick<Run, 'result' | 'fileName'>): object {
  const uri = fileName.split(/[\\/]/).map(encodeURIComponent).join('/');
  const locationOf = (line: number): object => ({
    physicalLocation: { artifactLocation: { uri }, region: { startLine: Math.max(line, 1) } },
  });
  const ruleIndexes = new Map(rules.map(({ code }, index) => [code, index]));

  const driver = {
    name: 'gedflow',
    rules: rules.map(({ code, category, title, advice }) => ({
      id: code,
      shortDescription: { text: title },
      help: { text: advice },
      properties: { tags: [category] },
    })),
  };
  const results = findings.map(({ code, severity, message, line, lines, fingerprint }) => ({
    ruleId: code,
    ruleIndex: ruleIndexes.get(code),
    level: LEVELS[severity],
    // In SARIF, [text](target) is a link and {0} a placeholder.
    message: { text: message.replace(/[[\]]/g, '\\$&').replace(/[{}]/g, '$&$&') },
    locations: [locationOf(line)],
    relatedLocations: lines.slice(1).map((other, id) => ({ id, ...locationOf(other) })),
    partialFingerprints: { 'gedflow/v1': fingerprint },
  }));
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [{ tool: { driver }, results }],
  };
}
