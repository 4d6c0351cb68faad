import type { LinearLaw } from '../devices/linear-law';
import { addProduct, AdmittanceSystem } from './admittance-system';
import { Complex, LogProduct } from './complex';
import type { LinearNetwork } from './linearise';
import { swingsAlong, Transfer, type Swing } from './transfer';

/** What drives a steady swing. Each is in phase with the others. */
export interface Drive {
  /** The flow drawn at a node, or the swing of a reservoir's level. */
  atNode(node: number): number;
  /** A head put into the start of each pipe. It reaches modes that leave every node still. */
  inPipes?: Float64Array;
}

export interface SteadySwing {
  headAt(node: number): Complex;
  /** What leaves the system there. */
  flowAt(node: number): Complex;
  along(pipe: number, chainages: ArrayLike<number>): Swing[];
}

/** The equations of a linearised network at any complex frequency s, for swings that go as exp(s·t). */
export class HarmonicNetwork {
  private readonly system: AdmittanceSystem;
  private readonly branches: { from: number; to: number }[];
  /** For each pipe and then each link. A pipe is an admittance between its ends, and one from each end to the ground. */
  private readonly series: Float64Array;
  private readonly shunts: Float64Array;
  private readonly transfer = new Transfer();

  constructor(readonly linear: LinearNetwork) {
    const { pipes, links } = linear.network;
    this.branches = [...pipes, ...links];
    this.system = new AdmittanceSystem(linear.held, this.branches);
    this.series = new Float64Array(2 * this.branches.length);
    this.shunts = new Float64Array(4 * this.branches.length);
  }

  /**
   * The logarithm of a function whose zeros are the modes. The nodal determinant has poles where a pipe's B or a
   * device's denominator is zero; multiplied by those it has none, so that its zeros can be counted.
   */
  logCharacteristic(s: Complex): Complex {
    const { series, shunts, system, transfer } = this;
    const { network, sections, nodeLaws, linkLaws } = this.linear;
    const product = new LogProduct();
    const store = (values: Float64Array, at: number, { numerator, denominator = [1] }: LinearLaw) => {
      const below = s.inPolynomial(denominator);
      const { re, im } = s.inPolynomial(numerator).over(below);
      product.multiply(below.re, below.im);
      values.set([re, im], 2 * at);
    };
    system.grounding.fill(0);
    shunts.fill(0);
    for (const [node, law] of nodeLaws) {
      if (law.numerator.length > 1) store(system.grounding, node, law);
      else system.grounding[2 * node] = law.numerator[0]!;
    }
    linkLaws.forEach((law, link) => store(series, network.pipes.length + link, law));
    for (let pipe = 0; pipe < network.pipes.length; pipe++) {
      const { from, to, length } = network.pipes[pipe]!;
      const { aRe, aIm, bRe, bIm, dRe, dIm } = transfer.clear().extend(sections[pipe]!, 0, length, s);
      product.multiply(bRe, bIm);
      const norm = bRe * bRe + bIm * bIm;
      series[2 * pipe] = bRe / norm;
      series[2 * pipe + 1] = -bIm / norm;
      addProduct(shunts, 2 * pipe, dRe, dIm, series, pipe);
      addProduct(shunts, 2 * pipe + 1, aRe, aIm, series, pipe);
      addProduct(system.grounding, from, 1, 0, shunts, 2 * pipe);
      addProduct(system.grounding, to, 1, 0, shunts, 2 * pipe + 1);
    }
    system.factorise(series, product);
    return product.log;
  }

  /** The answer holds until the next call. */
  swingUnder({ atNode, inPipes }: Drive, s: Complex): SteadySwing {
    const { series, shunts, branches, system } = this;
    const { network, sections, held } = this.linear;
    const { values } = system;
    this.logCharacteristic(s);
    values.fill(0);
    for (let node = 0; node < held.length; node++) if (!held[node]) values[2 * node] = -atNode(node);
    for (let branch = 0; branch < branches.length; branch++) {
      const { from, to } = branches[branch]!;
      const push = inPipes?.[branch] ?? 0;
      addProduct(values, to, push + (held[from] ? atNode(from) : 0), 0, series, branch);
      addProduct(values, from, (held[to] ? atNode(to) : 0) - push, 0, series, branch);
      addProduct(values, from, -push, 0, shunts, 2 * branch);
    }
    system.substitute();

    const entry = (list: Float64Array, at: number) => new Complex(list[2 * at]!, list[2 * at + 1]!);
    const headAt = (node: number) => (held[node] ? new Complex(atNode(node), 0) : entry(values, node));
    return {
      headAt,
      flowAt: (node) =>
        branches.reduce((flow, { from, to }, branch) => {
          if (from !== node && to !== node) return flow;
          const through = entry(series, branch).times(headAt(from + to - node).minus(headAt(node)));
          return flow.plus(through).minus(entry(shunts, 2 * branch + Number(to === node)).times(headAt(node)));
        }, Complex.ZERO),
      along: (pipe, chainages) => {
        const { from, to, length } = network.pipes[pipe]!;
        const first = headAt(from).plus(new Complex(inPipes?.[pipe] ?? 0, 0));
        return swingsAlong(sections[pipe]!, length, chainages, [first, headAt(to)], s);
      },
    };
  }
}
