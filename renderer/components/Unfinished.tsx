// Tables that are still being worked out, or that answer an earlier question, cannot be copied or exported, because a
// file would not show that.
import { Stack } from '@mui/material';
import { createContext, type ReactNode, use } from 'react';

const IsUnfinished = createContext(false);

export const useIsUnfinished = (): boolean => use(IsUnfinished);

export function Unfinished({ when, children }: { when: boolean; children: ReactNode }): ReactNode {
  return <IsUnfinished value={useIsUnfinished() || when}>{children}</IsUnfinished>;
}

/** Fills what is left of a screen with an answer, which is dimmed and unfinished while a newer one is on its way. */
export function Refreshing({ isStale, children }: { isStale: boolean; children: ReactNode }): ReactNode {
  return (
    <Unfinished when={isStale}>
      <Stack aria-busy={isStale} sx={{ flex: 1, minHeight: 0, opacity: isStale ? 0.5 : 1 }}>
        {children}
      </Stack>
    </Unfinished>
  );
}
