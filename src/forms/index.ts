export { antMask } from './ant.js';
export { formikMask } from './formik.js';
export { registerMask } from './hook-form.js';
export { valibotMask, zodMask } from './schemas.js';
export { checkMask, tanstackMask } from './tanstack.js';
