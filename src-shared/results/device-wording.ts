import { significant } from '../units/numbers';
import type { Units } from '../units/quantities';
import { CHANNELS } from './channels';
import type { DeviceWarning } from './types';
import { formatVolume } from './volumes';

export function describeTime(time: number): string {
  return `t = ${significant(time, 4)} s`;
}

/** What happened to a device, or what was assumed of it, and what to do about it. */
export function describeDeviceWarning(warning: DeviceWarning, units: Units): string {
  const name = `“${warning.device}”`;
  switch (warning.code) {
    case 'emptied':
      return (
        `${name} empties at ${describeTime(warning.time)}, and up to ${formatVolume(warning.volume, units)} of gas ` +
        'enters the pipe. The run takes it to stay there and come back. Make the device larger, or throttle its outflow.'
      );
    case 'overflowed':
      return (
        `${name} spills from ${describeTime(warning.time)}, ${formatVolume(warning.volume, units)} in all. ` +
        'Check that the spillway can take it, or raise the crest.'
      );
    case 'tank-overrun':
      return (
        `${name} passes its ${warning.limit === 'crest' ? 'highest level' : 'floor'} at ${describeTime(warning.time)}, and the run ` +
        'lets its level go on. To see it spill or empty, make it a surge tank.'
      );
    case 'filling-omitted':
      return (
        `The steady flow would ${warning.rise > 0 ? 'raise' : 'lower'} ${name} by ${units.format('length', Math.abs(warning.rise))} ` +
        'during this run, which its level leaves out. Allow for that in the pressures near it.'
      );
    case 'below-thoma':
      return (
        `The ${units.format('area', warning.area)} of ${name} is less than Thoma’s area of ` +
        `${units.format('area', warning.needed)}. Under a governor its swings will grow. Widen it.`
      );
    case 'air-remains':
      return (
        `${formatVolume(warning.volume, units)} of air is still in the pipe at ${name} when the run ends. ` +
        'The slam as the last of it leaves may be the highest pressure. Lengthen the duration.'
      );
    case 'still-swinging':
      return (
        `The ${CHANNELS[warning.channel].label.toLowerCase()} of ${name} has not finished its swing when the ` +
        'run ends. Lengthen the duration.'
      );
    case 'hunting':
      return (
        `The swings of the ${CHANNELS[warning.channel].label.toLowerCase()} of ${name} do not die away: the governed ` +
        'plant is unstable. Lower the governor’s gains, or give the surge tanks more area.'
      );
    case 'air-fills-pipe':
      return (
        `${name} lets in ${units.format('volume', warning.volume)} of air, ${significant(100 * warning.share, 3)}% of ` +
        'the volume of its pipes. The model keeps them full of water, with the air at one point, so it misses their ' +
        'draining. Do not rely on what follows.'
      );
    case 'open-at-start':
      return `${name} is open in the steady state, and passes ${units.format('flow', warning.flow)}. Check its set pressure and its unit.`;
    case 'slam-masked':
      return (
        `${name} cannot slam, as the ideal check valve of pump “${warning.pump}” stops the flow first. ` +
        'The peak may be far too low. Take the pump’s own check valve off.'
      );
    case 'slam-off-table':
      return (
        `The flow through ${name} falls at ${units.format('acceleration', warning.deceleration)}, past the end of its ` +
        'dynamic characteristic. The slam is extrapolated from the last two rows. Extend the table.'
      );
    case 'never-shuts':
      return (
        `The flow is running back through ${name} when the run ends, short of the velocity at which it slams. ` +
        'A real valve would shut sooner. Check its reverse velocity, or lengthen the duration.'
      );
    case 'off-rating':
      return (
        `The table of ${name} does not fit its rating: it gives ${significant(100 * warning.share, 3)}% of the rated ` +
        `${CHANNELS[warning.channel].label.toLowerCase()}. Check the table’s units and the rating.`
      );
    case 'underspeed':
      return (
        `${name} slows under load to ${significant(100 * warning.speed, 3)}% of its rated speed. A real set would ` +
        'have tripped, and below half speed the run sheds the load. Check the load law against the opening.'
      );
    case 'inertia-estimated':
      return (
        `The inertia of ${name}, ${units.format('inertia', warning.inertia)}, is estimated from its power and speed. ` +
        'Real ones scatter widely about that. Enter the maker’s figure, or try half and double.'
      );
    case 'typical-pump':
      return (
        `${name} has a specific speed of ${significant(warning.specificSpeed, 3)}, and runs on the built-in ` +
        `characteristic for ${warning.builtIn}. Try the neighbouring one too, or enter the maker’s.`
      );
    case 'pump-not-delivering':
      return `${name} is running at the start, but cannot lift against the head. Check its rating and the levels.`;
    case 'pump-unpowered':
      return `${name} has a law for its speed, but no power, so it never turns. Set its power to 1.`;
    case 'pump-runs-out':
      return (
        `${name} starts at ${significant(warning.share, 2)} times its rated flow, where its head and its torque are ` +
        'guesses. Check its rating, and look for an open bypass.'
      );
    case 'generic-turbine':
      return (
        `${name} has the generic characteristic, which is not that of any real runner. Its overspeed, and the surge ` +
        'that overspeed causes, are first estimates. Enter the maker’s table for a design.'
      );
    case 'off-table':
      return (
        `${name} leaves the range of its characteristic table at ${describeTime(warning.time)}, and the values ` +
        'beyond it are extrapolated. Extend the table.'
      );
    case 'load-not-met':
      return (
        `Fully open, ${name} gives ${significant(100 * warning.power, 3)}% of its rated power at the start, short of ` +
        `the ${significant(100 * warning.load, 3)}% that its load law asks. Check its rated head against the net head.`
      );
    case 'device-unresolved':
      return (
        `${name} responds within ${significant(warning.interval, 2)} s, which the time step is too long to follow. ` +
        'Shorten the time step.'
      );
  }
}
