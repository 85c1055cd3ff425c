import { SAMPLE_XML } from './customers.js';
import type { ImportReport } from './database.js';

const SAMPLE_URL = `data:application/xml,${encodeURIComponent(SAMPLE_XML)}`;

interface ImportPanelProps {
  disabled: boolean;
  report: ImportReport | undefined;
  onFile: (file: File) => void;
}

export function ImportPanel({ disabled, report, onFile }: ImportPanelProps) {
  return (
    <section className="register-import" aria-label="Import">
      <div className="row">
        <label>
          Import XML{' '}
          <input
            type="file"
            accept=".xml,application/xml,text/xml"
            disabled={disabled}
            onChange={({ target }) => {
              const [file] = target.files ?? [];
              // So that the same file can be chosen again once it is mended.
              target.value = '';
              if (file) onFile(file);
            }}
          />
        </label>
        <a href={SAMPLE_URL} download="customers.xml">
          Download a sample
        </a>
      </div>
      {!!report?.refused.length && (
        <table>
          <caption>Refused rows</caption>
          <thead>
            <tr>
              <th>Line</th>
              <th>Field</th>
              <th>Reason</th>
            </tr>
          </thead>
          <tbody>
            {report.refused.map(({ line, field, reason }, at) => (
              <tr key={at}>
                <td>{line}</td>
                <td>{field}</td>
                <td>{reason}</td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
      {!!report?.unused.length && <p>The register has no place for: {report.unused.join(', ')}</p>}
    </section>
  );
}
