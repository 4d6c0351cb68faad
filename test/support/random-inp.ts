import { randomLcg } from 'd3-random';

/** Each of EPANET's flow units in m³/s. The first five go with feet, inches and psi. */
const FLOW_UNITS = {
  CFS: 0.3048 ** 3,
  GPM: 0.003785411784 / 60,
  MGD: 3785.411784 / 86400,
  IMGD: 4546.09 / 86400,
  AFD: 1233.48 / 86400,
  LPS: 1e-3,
  LPM: 1e-3 / 60,
  MLD: 1000 / 86400,
  CMH: 1 / 3600,
  CMD: 1 / 86400,
  CMS: 1,
};

export const VALVE_KINDS = ['PRV', 'PSV', 'FCV', 'TCV', 'PBV', 'GPV', 'PCV'];

/** An EPANET file with a bit of everything, in any unit system and with any loss formula. */
export function randomInp(seed, { size = 14, valves = 3, kinds = VALVE_KINDS } = {}) {
  const random = randomLcg(seed / 2 ** 31);
  const between = (low, high) => low + (high - low) * random();
  const oneOf = (list) => list[Math.floor(list.length * random())];
  const unit = oneOf(Object.keys(FLOW_UNITS));
  const metric = Object.keys(FLOW_UNITS).indexOf(unit) >= 5;
  const formula = oneOf(['H-W', 'D-W', 'C-M']);
  const flow = (value) => value / FLOW_UNITS[unit];
  const length = (value) => value / (metric ? 1 : 0.3048);
  const bore = (value) => value / (metric ? 1e-3 : 0.0254);
  const pressure = (value) => value * (metric ? 1 : 1.422);

  const rows = {};
  const add = (section, ...cells) =>
    (rows[section] ??= []).push(cells.map((cell) => (cell.toPrecision ? +cell.toPrecision(6) : cell)).join(' '));
  const roughness = () => ({ 'H-W': between(80, 140), 'D-W': between(0.01, 2), 'C-M': between(0.009, 0.015) })[formula];
  let count = 0;
  const addPipe = (from, to, status = 'Open') => {
    const metres = random() < 0.12 ? between(0.3, 4) : between(60, 600);
    const minor = random() < 0.2 ? between(0, 8) : 0;
    add('PIPES', `p${++count}`, from, to, length(metres), bore(between(0.12, 0.35)), roughness(), minor, status);
  };
  const addJunction = (id, demand = 0) =>
    add('JUNCTIONS', id, length(between(0, 15)), flow(demand), oneOf(['', 'day']));

  function addValve(from, to) {
    const [id, kind] = [`v${++count}`, oneOf(kinds)];
    [`${id}a`, `${id}b`].forEach((end) => addJunction(end));
    addPipe(from, `${id}a`);
    addPipe(`${id}b`, to);
    const settings = {
      PRV: pressure(between(25, 70)),
      PSV: pressure(between(25, 70)),
      FCV: flow(between(0.001, 0.03)),
      TCV: between(0, 200),
      PBV: pressure(between(0.5, 6)),
      GPV: id,
      PCV: between(10, 100),
    };
    const minor = kind === 'PCV' || random() < 0.5 ? between(0.1, 5) : 0;
    add('VALVES', id, `${id}a`, `${id}b`, bore(between(0.1, 0.3)), kind, settings[kind], minor);
    if (kind === 'GPV') [0, 1, 2, 3].forEach((knot) => add('CURVES', id, flow(0.01 * knot), length(knot ** 2 / 2)));
    if (random() < 0.15) add('STATUS', id, 'Open');
  }

  function addPump(id, to) {
    addJunction(`${id}out`);
    addPipe(`${id}out`, to);
    const [rated, lift] = [between(0.01, 0.06), between(55, 90)];
    const shape = oneOf([[1], [0, 1, 1.6], [0.3, 0.7, 1, 1.4, 1.8], []]);
    for (const share of shape) add('CURVES', id, flow(share * rated), length(lift * (1.25 - 0.25 * share ** 2.2)));
    const rating = shape.length > 0 ? ['HEAD', id] : ['POWER', 9.81 * rated * lift * (metric ? 1 : 1.34)];
    add('PUMPS', id, 'sump', `${id}out`, ...rating, ...(random() < 0.4 ? ['SPEED', between(0.85, 1.15)] : []));
  }

  const anyNode = (before = size) => `${Math.floor(before * random()) + 1}`;
  const valved = new Set(Array.from({ length: valves }, () => anyNode(1.4 * size)));
  for (let node = 1; node <= 1.4 * size; node++) {
    const join = valved.has(`${node}`) ? addValve : addPipe;
    if (node > size) {
      const [from, to] = [anyNode(), anyNode()];
      if (from !== to) join(from, to, oneOf(['Open', 'Open', 'Open', 'CV', 'Closed']));
      continue;
    }
    addJunction(`${node}`, (between(-0.01, 0.08) * Number(random() < 0.8)) / size);
    if (node > 1) join(`${Math.max(node - 1 - Math.floor(6 * random()), 1)}`, `${node}`);
    if (random() < 0.1) add('EMITTERS', `${node}`, flow(0.003 / size) / pressure(1) ** 0.5);
    add('COORDINATES', `${node}`, between(0, 1000), between(0, 1000));
  }
  add('RESERVOIRS', 'lake', length(between(70, 90)));
  add('RESERVOIRS', 'sump', length(between(5, 15)));
  addPipe('lake', '1');
  ['pumpA', 'pumpB'].forEach((id) => addPump(id, anyNode()));
  add('TANKS', 'tower', ...[between(60, 80), between(1, 4), 0.5, 5, between(5, 20)].map(length), 0);
  addPipe('tower', anyNode());
  add('PATTERNS', 'day', 0.6, 1.4, 1, 0.8);
  add('CONTROLS', 'LINK pumpB CLOSED IF NODE tower ABOVE', length(3.5));
  add('CONTROLS', 'LINK pumpB OPEN IF NODE tower BELOW', length(1.5));
  add('TIMES', 'Duration', 6);
  add('OPTIONS', 'Units', unit);
  add('OPTIONS', 'Headloss', formula);
  if (random() < 0.2) add('OPTIONS', 'Emitter Exponent', between(0.4, 1.2));
  if (random() < 0.2) add('OPTIONS', 'Specific Gravity', between(0.8, 1.1));
  if (random() < 0.2) add('OPTIONS', 'Viscosity', between(0.5, 30));
  if (random() < 0.2) add('OPTIONS', 'Demand Model PDA\nRequired Pressure', pressure(between(20, 70)));

  const order =
    'JUNCTIONS RESERVOIRS TANKS PIPES PUMPS VALVES EMITTERS STATUS CURVES PATTERNS CONTROLS TIMES OPTIONS COORDINATES';
  const text = order.split(' ').flatMap((section) => [`[${section}]`, ...(rows[section] ?? [])]);
  return { text: text.join('\n'), hour: oneOf([0, 0, 1, 2.5, 5]) };
}
