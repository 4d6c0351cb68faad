import { FORMAT, type Project } from './schema';

/** A small penstock that runs as it stands, for the user to turn into their own. */
export function newLine(): Project {
  return {
    format: FORMAT,
    name: 'New line',
    nodes: [
      { id: 'reservoir', type: 'reservoir', elevation: 95, head: 100 },
      { id: 'valve', type: 'outlet', elevation: 0, ratedFlow: 0.3, ratedHead: 100 },
    ],
    pipes: [
      {
        id: 'main',
        from: 'reservoir',
        to: 'valve',
        sections: [
          { length: 500, diameter: 0.5, thickness: 0.008, material: 'steel', friction: { roughness: 0.0001 } },
        ],
      },
    ],
    gauges: [{ id: 'valve', node: 'valve' }],
    scenarios: [
      {
        id: 'closure',
        duration: 15,
        cavitation: 'gas',
        events: [
          {
            target: 'valve',
            opening: [
              [0, 1],
              [6, 0],
            ],
          },
        ],
      },
    ],
  };
}

/** A blank map to draw on. */
export function newNetwork(): Project {
  return {
    format: FORMAT,
    name: 'New network',
    nodes: [],
    pipes: [],
    gauges: [],
    scenarios: [{ id: 'scenario', duration: 20, cavitation: 'gas', events: [] }],
  };
}
