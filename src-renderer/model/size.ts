import type { Project } from '@shared/project/schema';

/** Whether every pipe and device can be listed, and every route traced, without crowding the window. */
export const isSmall = ({ pipes, nodes }: Project): boolean => pipes.length <= 12 && nodes.length <= 40;

/** A line of a few pipes is best seen by its profile, and anything else on the map. */
export const isLine = ({ pipes }: Project): boolean => pipes.length > 0 && pipes.length <= 4;
