/** What all sections of one benchmark share. */
export interface Settings {
  /** The built command line program. */
  readonly cli: string;
  /** A temporary folder for inputs and outputs. */
  readonly folder: string;
  /** The most runs of one command, and the seconds within which it is repeated. */
  readonly repeats: number;
  readonly budget: number;
  /** The seconds after which a run is stopped. PHCpack and Macaulay2 have a limit of their own. */
  readonly limit: number;
  readonly peerLimit: number;
  /** Workers in the sections that use more than one. */
  readonly threads: number;
  /** The first run's seed; each later run takes the next. */
  readonly seed: number;
  readonly log: (line: string) => void;
}
