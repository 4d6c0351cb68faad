import type { Quantity } from '../units/quantities';

/** The histories that a run keeps of its devices. A flow is positive along a link, and at a node out of the pipes. */
export const CHANNELS = {
  flow: { label: 'Flow', quantity: 'flow' },
  opening: { label: 'Opening', quantity: 'number' },
  headLoss: { label: 'Head loss', quantity: 'length' },
  headGain: { label: 'Pump head', quantity: 'length' },
  netHead: { label: 'Net head', quantity: 'length' },
  level: { label: 'Level', quantity: 'length' },
  overflow: { label: 'Overflow', quantity: 'flow' },
  gasVolume: { label: 'Gas volume', quantity: 'volume' },
  /** At atmospheric pressure, positive into the pipe. */
  airFlow: { label: 'Free air inflow', quantity: 'flow' },
  speed: { label: 'Speed', quantity: 'rotation' },
  torque: { label: 'Torque', quantity: 'torque' },
  power: { label: 'Shaft power', quantity: 'power' },
  deflector: { label: 'Share of jet deflected', quantity: 'number' },
  bypassFlow: { label: 'Bypass flow', quantity: 'flow' },
} satisfies Record<string, { label: string; quantity: Quantity }>;

export type Channel = keyof typeof CHANNELS;

/** Single values that a run works out for a device. */
export const DEVICE_FIGURES = {
  thomaArea: { label: 'Thoma’s area', quantity: 'area' },
  spilledVolume: { label: 'Volume spilled', quantity: 'volume' },
  dischargedVolume: { label: 'Volume discharged', quantity: 'volume' },
  slamVelocity: { label: 'Reverse velocity at closure', quantity: 'velocity' },
  deceleration: { label: 'Deceleration before closure', quantity: 'acceleration' },
  specificSpeed: { label: 'Specific speed (rpm, m³/s, m)', quantity: 'number' },
  inertia: { label: 'Inertia', quantity: 'inertia' },
  ratedPower: { label: 'Rated shaft power', quantity: 'power' },
  startingTime: { label: 'Mechanical starting time', quantity: 'time' },
  meanFlow: { label: 'Mean flow, over the later whole cycles', quantity: 'flow' },
  meanPower: { label: 'Mean power from the water, over the later whole turns', quantity: 'power' },
  meanSpeed: { label: 'Mean speed, over the later whole turns', quantity: 'rotation' },
  overspeed: { label: 'Overspeed', quantity: 'percent' },
} satisfies Record<string, { label: string; quantity: Quantity }>;

export type DeviceFigure = keyof typeof DEVICE_FIGURES;
