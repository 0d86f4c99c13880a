export { kernels, type Kernel, type KernelName } from './smoothing/regression/kernels.js';
export { kernelRegression, type RegressionOptions } from './smoothing/regression/kernel-regression.js';
export { kernelDensity, type DensityOptions } from './smoothing/estimators/density.js';
export { likelihoodRegression, type LikelihoodOptions } from './smoothing/estimators/likelihood.js';
export { covariances, kernelMatrix, type Covariance } from './smoothing/estimators/covariances.js';
export { gaussianProcess, type ProcessOptions } from './smoothing/estimators/gaussian-process.js';
export { enclose, type EncloseOptions, type Ring } from './smoothing/enclose/enclose.js';
