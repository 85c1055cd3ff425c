import { rolldown } from 'rolldown';

/** Bundles and minifies `code` as if it stood in the file `entry`, without React. */
export async function bundle(entry, code, options = {}) {
  const build = await rolldown({
    input: entry,
    external: /^react(-dom)?($|\/)/,
    logLevel: 'silent',
    transform: { define: { 'process.env.NODE_ENV': '"production"' } },
    plugins: [
      {
        name: 'entry',
        resolveId: (id) => (id === entry ? id : null),
        load: (id) => (id === entry ? code : null),
      },
    ],
    ...options,
  });
  const { output } = await build.generate({ minify: true });
  return output[0];
}
