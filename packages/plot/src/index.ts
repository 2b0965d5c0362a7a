export { MAX_DRAWN_PATHS } from './paths.ts';
export { plotCurves, PlotError, plotPaths, plotPolygon, plotResult, plotRoots } from './plot.ts';
