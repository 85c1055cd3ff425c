import { Datastore, Query } from 'maskwright/sql';
import { pglite } from 'maskwright/sql/pglite';
import { useEffect, useState } from 'react';

/** Loads and starts PGlite once the page shows, and stops it when the component goes. */
export function useDatastore(schema: string): { ds?: Datastore; error?: unknown } {
  const [state, setState] = useState<{ ds?: Datastore; error?: unknown }>({});

  useEffect(() => {
    const ds = new Datastore(pglite());
    let isWanted = true;
    ds.connect()
      .then(() => new Query(ds).execute(schema))
      .then(
        () => isWanted && setState({ ds }),
        (error: unknown) => isWanted && setState({ error }),
      );
    return () => {
      isWanted = false;
      void ds.disconnect();
    };
  }, [schema]);

  return state;
}
