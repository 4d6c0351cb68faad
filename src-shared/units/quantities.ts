import { fixed, typeset } from './numbers';

export const UNIT_SYSTEMS = ['si', 'us'] as const;
export const PRESSURE_UNITS = ['m', 'bar', 'kPa', 'psi', 'ft'] as const;

export interface UnitChoice {
  system: (typeof UNIT_SYSTEMS)[number];
  /** The system's own if left out. */
  flow?: keyof typeof FLOW_UNITS;
  pressure: (typeof PRESSURE_UNITS)[number];
}

export const SI_UNITS: UnitChoice = { system: 'si', pressure: 'm' };

/** A stored value is `size` times the shown one, plus `offset`. Without `decimals`, five significant digits show. */
interface Unit {
  symbol: string;
  size: number;
  offset?: number;
  decimals?: number;
}

export const FOOT = 0.3048;
export const INCH = 0.0254;
export const US_GALLON = 231 * INCH ** 3;
const POUND = 0.45359237;
const POUND_FORCE = POUND * 9.80665;
export const PSI = POUND_FORCE / INCH ** 2;

const unit = (symbol: string, size: number, decimals?: number): Unit => ({ symbol, size, decimals });
const everywhere = (symbol: string, decimals?: number) => ({
  stored: symbol,
  si: unit(symbol, 1, decimals),
  us: unit(symbol, 1, decimals),
});

export const FLOW_UNITS = {
  'm3/s': unit('m³/s', 1),
  'L/s': unit('L/s', 1e-3),
  'm3/h': unit('m³/h', 1 / 3600),
  cfs: unit('ft³/s', FOOT ** 3),
  gpm: unit('gpm', US_GALLON / 60),
};

const QUANTITIES = {
  number: everywhere(''),
  time: everywhere('s'),
  /** Lengths, chainages, elevations and piezometric heads. */
  length: { stored: 'm', si: unit('m', 1, 2), us: unit('ft', FOOT, 1) },
  /** Bores, walls and roughness. */
  bore: { stored: 'm', si: unit('mm', 1e-3), us: unit('in', INCH) },
  travelTime: { stored: 's', si: unit('ms', 1e-3, 2), us: unit('ms', 1e-3, 2) },
  flow: { stored: 'm³/s', si: FLOW_UNITS['m3/s'], us: FLOW_UNITS.cfs },
  volume: { stored: 'm³', si: unit('m³', 1), us: unit('ft³', FOOT ** 3) },
  area: { stored: 'm²', si: unit('m²', 1), us: unit('ft²', FOOT ** 2) },
  percent: everywhere('%', 1),
  angle: everywhere('°'),
  frequency: everywhere('Hz'),
  rate: everywhere('1/s'),
  rotation: everywhere('rpm', 1),
  kv: everywhere('m³/h'),
  cv: everywhere('US gal/min'),
  mass: { stored: 'kg', si: unit('kg', 1), us: unit('lb', POUND) },
  inertia: { stored: 'kg·m²', si: unit('kg·m²', 1), us: unit('lb·ft²', POUND * FOOT ** 2) },
  force: { stored: 'N', si: unit('kN', 1e3), us: unit('lbf', POUND_FORCE) },
  torque: { stored: 'N·m', si: unit('kN·m', 1e3), us: unit('lbf·ft', POUND_FORCE * FOOT) },
  power: { stored: 'W', si: unit('kW', 1e3), us: unit('hp', 550 * POUND_FORCE * FOOT) },
  compliance: { stored: '1/Pa', si: unit('1/GPa', 1e-9), us: unit('1/ksi', 1e-3 / PSI) },
  velocity: { stored: 'm/s', si: unit('m/s', 1, 3), us: unit('ft/s', FOOT, 2) },
  waveSpeed: { stored: 'm/s', si: unit('m/s', 1, 1), us: unit('ft/s', FOOT, 0) },
  acceleration: { stored: 'm/s²', si: unit('m/s²', 1), us: unit('ft/s²', FOOT) },
  density: { stored: 'kg/m³', si: unit('kg/m³', 1), us: unit('lb/ft³', POUND / FOOT ** 3) },
  modulus: { stored: 'Pa', si: unit('GPa', 1e9), us: unit('ksi', 1e3 * PSI) },
  stress: { stored: 'Pa', si: unit('MPa', 1e6, 1), us: unit('ksi', 1e3 * PSI, 2) },
  viscosity: { stored: 'm²/s', si: unit('cSt', 1e-6), us: unit('cSt', 1e-6) },
  absolutePressure: { stored: 'Pa', si: unit('kPa abs', 1e3), us: unit('psi abs', PSI) },
  temperature: { stored: '°C', si: unit('°C', 1), us: { symbol: '°F', size: 5 / 9, offset: -160 / 9 } },
} satisfies Record<string, { stored: string; si: Unit; us: Unit }>;

/** A `pressure` is held as metres of the fluid, so showing it in bar takes the fluid's specific weight. */
export type Quantity = keyof typeof QUANTITIES | 'pressure';

export function storedSymbol(quantity: Quantity): string {
  return quantity === 'pressure' ? 'm' : QUANTITIES[quantity].stored;
}

/** Converts between the engine's SI values and what the user sees. */
export class Units {
  private readonly pressureUnit: Unit;

  constructor(
    readonly choice: UnitChoice,
    specificWeight: number,
  ) {
    this.pressureUnit = {
      m: unit('m', 1, 2),
      ft: unit('ft', FOOT, 1),
      bar: unit('bar', 1e5 / specificWeight, 3),
      kPa: unit('kPa', 1e3 / specificWeight, 1),
      psi: unit('psi', PSI / specificWeight, 2),
    }[choice.pressure];
  }

  private unitOf(quantity: Quantity): Unit {
    if (quantity === 'flow' && this.choice.flow) return FLOW_UNITS[this.choice.flow];
    return quantity === 'pressure' ? this.pressureUnit : QUANTITIES[quantity][this.choice.system];
  }

  symbol(quantity: Quantity): string {
    return this.unitOf(quantity).symbol;
  }

  /** "Length (m)". */
  heading(label: string, quantity: Quantity): string {
    const symbol = this.symbol(quantity);
    return symbol ? `${label} (${symbol})` : label;
  }

  shown(quantity: Quantity, stored: number): number {
    const { size, offset = 0 } = this.unitOf(quantity);
    return (stored - offset) / size;
  }

  stored(quantity: Quantity, shown: number): number {
    const { size, offset = 0 } = this.unitOf(quantity);
    return shown * size + offset;
  }

  digits(quantity: Quantity, stored: number): string {
    const { decimals } = this.unitOf(quantity);
    const value = this.shown(quantity, stored);
    return decimals === undefined ? typeset(value, 5) : fixed(value, decimals);
  }

  format(quantity: Quantity, stored: number): string {
    return `${this.digits(quantity, stored)} ${this.symbol(quantity)}`.trim();
  }

  gauge(pressureHead: number): string {
    return `${this.format('pressure', pressureHead)} gauge`;
  }
}
