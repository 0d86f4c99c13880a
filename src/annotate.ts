export { annotate, annotationGroup } from './annotate/annotation.js';
export type { Annotation, AnnotationConfig, AnnotationGroup } from './annotate/types.js';
