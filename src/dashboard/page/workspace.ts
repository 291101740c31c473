import { type Context, createContext } from 'preact';
import { useContext } from 'preact/hooks';
import type { Server, Session } from '../api/access.ts';
import type { Query } from './api.ts';
import type { View } from './route.ts';

/** The space that belongs to no Discord server. */
export const LOCAL_SERVER_ID = '0';

/** What every view knows: who is looking, at which server, with which filters. */
export interface Workspace {
  session: Session;
  server: Server;
  /** The server's path in the API. */
  base: string;
  query: Query;
  linkTo(view: View, query?: Query): string;
  /** The address of this view with some of its query changed. */
  linkWith(changes: Query): string;
  setQuery(changes: Query): void;
  refreshServer(): void;
}

export const WorkspaceContext: Context<Workspace | undefined> = createContext<Workspace | undefined>(undefined);

export function useWorkspace(): Workspace {
  const workspace = useContext(WorkspaceContext);
  if (!workspace) throw new Error('A view was rendered outside its workspace.');
  return workspace;
}
