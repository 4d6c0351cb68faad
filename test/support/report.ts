import { crc32, deflateSync } from 'node:zlib';
import { checkProject } from '@shared/project/check';
import { runOf } from './plants';

/** What a report needs of a project, with every scenario run. */
export function requestOf(draft, more = {}) {
  const project = checkProject(draft);
  const outcomes = project.scenarios.map(({ id }, index) => ({ scenario: id, run: runOf(project, index) }));
  return { project, outcomes, studies: [], records: [], recordsLeftOut: 0, ...more };
}

function chunk(type, data) {
  const body = Buffer.concat([Buffer.from(type), data]);
  const [length, sum] = [Buffer.alloc(4), Buffer.alloc(4)];
  length.writeUInt32BE(data.length);
  sum.writeUInt32BE(crc32(body));
  return Buffer.concat([length, body, sum]);
}

/** A blue PNG with an alpha channel. `pack` makes the image data from its lines. */
export function aLogo({ width = 30, height = 10, pack = deflateSync } = {}) {
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 8, 6, 0, 0, 0]);
  header.writeUInt32BE(width, 0);
  header.writeUInt32BE(height, 4);
  const line = Buffer.concat([Buffer.alloc(1), Buffer.alloc(4 * width, Buffer.from([0, 0, 255, 255]))]);
  return Buffer.concat([
    Buffer.from('89504e470d0a1a0a', 'hex'),
    chunk('IHDR', header),
    chunk('IDAT', pack(Buffer.alloc(height * line.length, line))),
    chunk('IEND', Buffer.alloc(0)),
  ]);
}
