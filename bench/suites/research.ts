import { readFileSync } from 'node:fs';
import { makeReport, NO_MEDIA } from '../../services/render/make-report.ts';
import { RenderOptions } from '../../services/render/options.ts';
import { reportNamed } from '../../services/render/registry.ts';
import { dayOfIso } from '../../shared/dates/calendars.ts';
import { Genealogy } from '../../shared/people/genealogy.ts';
import { decodeTree } from '../../shared/tree/artifact.ts';
import { type Case, defineSuite } from '../suite.ts';

/** A report from the loaded artifact to its last file, which is not stored. */
function reportCase(name: string, section: object = {}): Case {
  return {
    name: `report: ${name}`,
    prepare: (sample) => {
      const tree = decodeTree(readFileSync(sample.artifactFile));
      const options = RenderOptions.parse({ render: { [name]: section } });
      const run = {
        options,
        audience: 'private',
        today: dayOfIso(sample.today),
        media: NO_MEDIA,
      } as const;
      return () =>
        makeReport(reportNamed(name), { ...run, genealogy: new Genealogy(tree) }, () =>
          Promise.resolve(),
        );
    },
  };
}

export default defineSuite({
  cases: [
    reportCase('statistics'),
    reportCase('places'),
    reportCase('map'),
    reportCase('date-problems', { formats: ['html', 'csv'] }),
  ],
});
