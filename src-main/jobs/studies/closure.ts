import type { ClosureResult, ClosureSpec } from '@shared/design/closure-types';
import type { ClosureState } from '../../engine/design/closure/closure-step';
import type { Session } from './session';

/** Each step starts from the one before, so the search keeps one worker busy. */
export async function closure(session: Session<ClosureSpec>): Promise<ClosureResult> {
  const { project, spec } = session;
  let before: ClosureState | undefined;
  for (let count = 0; ; count++) {
    const { state, done } = await session.step(`closure ${count}`, 'closure', { project, spec, before });
    if (done) return state.findings;
    session.tell(state.progress, () => state.findings);
    before = state;
  }
}
