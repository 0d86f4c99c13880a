export { annotate, annotationGroup } from './annotate/annotation.js';
export type { Annotation, AnnotationConfig, AnnotationGroup } from './annotate/types.js';
export { settled, type SettledOptions } from './page/settled.js';
export { type Configuration, configure } from './page/settings.js';
