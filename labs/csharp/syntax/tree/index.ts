export type * from './creations';
export type * from './declarations';
export type * from './expressions';
export type * from './literals';
export type * from './names';
export type * from './patterns';
export type * from './queries';
export type * from './statements';
