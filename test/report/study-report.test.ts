import { reportFiles } from '@main/jobs/export-report';
import { DEFAULT_SETTINGS } from '@shared/settings';
import Papa from 'papaparse';
import { beforeAll, describe, expect, test } from 'vitest';
import { aLine, G, law, section } from '../support/lines';
import { pdfPages } from '../support/pdf';
import { requestOf } from '../support/report';
import { aMain, study } from '../support/studies';

/** Joukowsky's rise on a head of 100 m. */
const PEAK = 100 + (1000 * 0.5) / G;
const limited = (value) => ({ normal: { highestPressure: { value, source: 'The owner’s rule' } } });

function aStudy(design, line = {}) {
  const project = aLine(line);
  const [sudden] = project.scenarios;
  const slow = { ...sudden, id: 'slow', duration: 12, events: [{ target: 'valve', opening: law(0, 1, 8, 0) }] };
  return { ...project, scenarios: [slow, { ...sudden, id: 'sudden' }], design };
}

async function reportOf(request, settings = DEFAULT_SETTINGS) {
  const { pdf, tables } = reportFiles(request, settings);
  const [bytes] = await pdf.write();
  const text = (name) => [...tables.find(({ file }) => name.test(file)).write()].join('');
  const rows = (name) => Papa.parse(text(name), { header: true, dynamicTyping: true, skipEmptyLines: true }).data;
  return { bytes, pages: await pdfPages(bytes), files: tables.map(({ file }) => file), text, rows };
}

const onlyVerdict = { sections: [] };

describe('a whole report', () => {
  let report;
  beforeAll(async () => {
    const spec = {
      client: '=1+1 <b>Water</b>',
      author: 'Design office',
      revision: 'C',
      conclusions: '- Keep the law.',
    };
    const project = aStudy({ limits: limited(200), report: spec });
    project.scenarios[0].overrides = [{ target: 'top', field: 'head', value: 90 }];
    project.scenarios[1].observations = [
      { gauge: 'valve', label: 'Test', aboveInitial: true, peak: 50, points: law(0.25, 48, 0.3, 48) },
    ];
    report = await reportOf(requestOf(project));
  });

  test('opens with its title block and the verdict', () => {
    const [first] = report.pages;
    expect(first).toContain('Client =1+1 <b>Water</b> Author Design office Revision C');
    expect(first).toContain('The pipe holds in both cases');
    expect(first).toContain('Governing case sudden (normal) Check Highest pressure');
    expect(first).toContain(`Utilisation ${((100 * PEAK) / 200).toFixed(1)}%`);
    expect(first).toContain('Keep the law.');
  });

  test('lists each section at the page where it begins', () => {
    const { pages } = report;
    const at = pages.findIndex((page) => page.includes('Contents'));
    const [contents] = /(?<=Contents ).*?Engine and inputs \d+/.exec(pages[at]);
    const entries = [...contents.matchAll(/(\d+(?:\.\d+)? \D+) (\d+)/g)];
    expect(entries.length).toBeGreaterThan(20);
    for (const [, title, page] of entries) expect(pages[page - 1].replace(contents, '')).toContain(title);
    pages.forEach((page, index) => expect(page).toContain(`Page ${index + 1} of ${pages.length}`));
  });

  test('has a file for each table', () => {
    const printed = [...report.pages.join(' ').matchAll(/Table ([S\d]+\.\d+)/g)].map(([, number]) => number);
    expect(printed.length).toBeGreaterThan(20);
    expect(report.files.flatMap((file) => /^table-(.+?)-/.exec(file)?.[1] ?? [])).toEqual(printed);
  });

  test('gives the base model, and what a case changes of it', () => {
    expect(report.rows(/1\.\d-nodes/)[0].Data).toMatch(/head 100\.00/);
    expect(report.pages.join(' ')).toMatch(/with these changes: .{0,30}“top”: 90.00 m/);
  });

  test('holds its figures as numbers', () => {
    expect(report.rows(/cases-compared/)[1]['Highest (m gauge)']).toBeCloseTo(PEAK, 6);
    expect(report.rows(/extremes-sudden/)[0]).toMatchObject({
      Value: Number(PEAK.toFixed(2)),
      'Value unit': 'm gauge',
    });
    expect(report.rows(/governing-checks/)[0]['Limit (m gauge)']).toBe(200);
    expect(report.rows(/laws-slow/).map((row) => [row['Time from its start (s)'], row.Value])).toEqual(law(0, 1, 8, 0));
  });

  test('compares the observations', () => {
    const [row] = report.rows(/observed/);
    expect(row['Difference (%)']).toBeCloseTo(100 * ((PEAK - 100) / 50 - 1), 5);
    expect(row['RMS error (m)']).toBeCloseTo(PEAK - 148, 5);
  });
});

test('the paper, the units and the dialect are the user’s', async () => {
  const request = requestOf(aStudy({ report: { paper: 'Letter', ...onlyVerdict } }));
  const settings = { units: { system: 'us', pressure: 'ft' }, csv: { separator: 'semicolon', decimal: 'comma' } };
  const { bytes, pages, text } = await reportOf(request, settings);
  expect(Buffer.from(bytes).toString('latin1')).toContain('/MediaBox [0 0 612 792]');
  expect(pages.join(' ')).not.toContain('Envelopes');
  expect(text(/cases-compared/)).toContain(`;${(PEAK / 0.3048).toFixed(6).slice(0, -2).replace('.', ',')}`);
  for (const { run } of request.outcomes) expect(pages.at(-1)).toContain(run.inputHash);
});

test.each([
  ['FAILS', aStudy({ limits: limited(140), report: onlyVerdict }), 'fails in 1 of 2 cases'],
  ['NOT CHECKED', aStudy({ report: onlyVerdict }), 'does not show that the pipe holds'],
  ['UNDECIDED', aStudy({ limits: limited(900), report: onlyVerdict }, { velocity: 2 }), 'below vapour pressure'],
])('a verdict of %s never reads as a pass, whatever is left out', async (verdict, project, why) => {
  const [first] = (await reportOf(requestOf(project))).pages;
  expect(first).toContain(`VERDICT: ${verdict}`);
  expect(first).toContain(why);
  expect(first).not.toContain('The pipe holds');
});

test('page one names each kind of check that fails', async () => {
  const limits = { normal: { ...limited(150).normal, leastPressure: { value: 80 } } };
  const [first] = (await reportOf(requestOf(aStudy({ limits, report: onlyVerdict })))).pages;
  expect(first).toContain('Check Least pressure');
  expect(first).toContain(`It also fails on highest pressure (${((100 * PEAK) / 150).toFixed(1)}%)`);
});

test('a case that cannot be computed leaves the whole undecided, and with none there is no report', async () => {
  const request = requestOf(aStudy({ limits: limited(200), report: { sections: ['cases', 'warnings'] } }));
  request.outcomes[1] = { scenario: 'sudden', failure: 'the run diverged' };
  const [first] = (await reportOf(request)).pages;
  expect(first).toContain('VERDICT: UNDECIDED');
  expect(first).toContain('“sudden” could not be computed: the run diverged');
  request.outcomes[0] = { scenario: 'slow', failure: 'no steady state' };
  expect(() => reportFiles(request, DEFAULT_SETTINGS)).toThrow('no scenario could be computed: no steady state');
});

test('an archived run is held to the limits that the project has now', async () => {
  const { outcomes } = requestOf(aStudy({ limits: limited(200) }));
  const request = requestOf(aStudy({ limits: limited(140), report: onlyVerdict }), { outcomes });
  expect((await reportOf(request)).pages[0]).toContain('VERDICT: FAILS');
});

test('a study with no whole and current result is named so', async () => {
  const spec = (id) => ({ id, type: 'sweep' });
  const studies = [
    { spec: spec('new'), stored: null },
    { spec: spec('old'), stored: { current: false, result: { whole: true } } },
    { spec: spec('half'), stored: { current: true, result: { whole: false, progress: 0.5 } } },
  ];
  const [first] = (await reportOf(requestOf(aStudy({ report: { sections: ['studies'] } }), { studies }))).pages;
  expect(first).toMatch(/“new”\. It has not been run.*“old”\. It is out of date.*“half”\. It is unfinished, at 50%/);
});

test('a long table repeats its header, and one that is abridged is whole in its file', async () => {
  const sections = Array.from({ length: 90 }, () => section({ length: 10 }));
  const project = aLine({ sections, timeStep: 0.01 });
  project.design = { limits: limited(200), report: { sections: ['model', 'checks'] } };
  const { pages, rows } = await reportOf(requestOf(project));
  const listing = pages.filter((page) => page.includes('m/s given'));
  expect(listing.length).toBeGreaterThan(1);
  for (const page of listing) expect(page).toContain('Material Losses');
  expect(pages.join(' ')).toContain('20 of 90 rows are shown, the most utilised');
  expect(rows(/each-section/)).toHaveLength(90);
});

test('a failure that a worst-case search finds takes the pass away', async () => {
  const project = aMain(law(0, 1, 8, 0), { duration: 14, limits: { highestPressure: 330 } });
  project.design.report = { sections: ['studies'] };
  const parameter = { target: 'end', field: 'manoeuvre.time', from: 4, to: 8 };
  const result = await study(project, { type: 'worst-case', parameter, points: 5 });
  const studies = [{ spec: result.spec, stored: { current: true, result } }];
  const [first] = (await reportOf(requestOf(project, { studies }))).pages;
  expect(first).toMatch(/VERDICT: FAILS The worst-case search “study” finds a case that fails.*The pipe holds/);
});
