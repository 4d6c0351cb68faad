/** A pressure must be this far under a threshold, in metres, to count as below it. */
export const THRESHOLD_MARGIN = 0.005;
/** A cavity model keeps the pressure above vapour, so there the column counts as parted this close to it. */
export const PARTING_MARGIN = 0.05;
