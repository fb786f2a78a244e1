import { readFileSync } from 'node:fs';
import { makeReport, NO_MEDIA } from '../../services/render/make-report.ts';
import { RenderOptions } from '../../services/render/options.ts';
import { reportNamed } from '../../services/render/registry.ts';
import type { WriteFile } from '../../services/render/report.ts';
import { rosterOf } from '../../services/render/start-page/roster.ts';
import { startPage } from '../../services/render/start-page/start-page.ts';
import { writeSite } from '../../services/render/writers/html/site.ts';
import { dayOfIso } from '../../shared/dates/calendars.ts';
import { Wording } from '../../shared/language/wording.ts';
import { Genealogy } from '../../shared/people/genealogy.ts';
import { decodeTree } from '../../shared/tree/artifact.ts';
import { type Case, defineSuite, type Sample } from '../suite.ts';

/** The whole tree: reducing it would leave less to write. */
const load = ({ artifactFile }: Sample): Genealogy =>
  new Genealogy(decodeTree(readFileSync(artifactFile)));

/** Files are encoded as for storage, and dropped. */
const store: WriteFile = ({ content }) => {
  if (typeof content === 'string') Buffer.from(content);
  return Promise.resolve();
};

function book(layout: string): Case {
  return {
    name: `HTML book with indexes, ${layout} layout`,
    target: 5,
    prepare: (sample) => () => {
      const options = RenderOptions.parse({ render: { book: { layout } } });
      const run = {
        genealogy: load(sample),
        options,
        today: dayOfIso(sample.today),
        media: NO_MEDIA,
      };
      return makeReport(reportNamed('book'), { ...run, audience: 'public' }, store);
    },
  };
}

export default defineSuite({
  cases: [
    book('family'),
    book('person'),
    {
      name: 'start page',
      prepare: (sample) => () => {
        const { pages, language } = RenderOptions.parse({});
        const wording = new Wording({ language });
        const document = startPage(rosterOf(load(sample), wording), wording, [], undefined);
        const setting = { report: 'index', wording, pages, isPrivate: false };
        return writeSite(document, setting, store);
      },
    },
  ],
});
