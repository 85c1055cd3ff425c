import type { Preview } from '@storybook/react-vite';
import 'maskwright/styles.css';
import '../stories/stories.css';

const preview: Preview = {
  globalTypes: {
    scheme: {
      description: 'Colour scheme',
      toolbar: { icon: 'mirror', items: ['light', 'dark'], dynamicTitle: true },
    },
  },
  initialGlobals: { scheme: 'light' },
  parameters: {
    layout: 'fullscreen',
    options: {
      storySort: {
        order: [
          'Introduction',
          'Showcase',
          'Playground',
          'Gallery',
          'MaskedInput',
          'MaskedField',
          'Ready masks',
          'Integrations',
          'ResultGrid',
          'RecordForm',
          'SQL',
          'XML',
        ],
      },
    },
  },
  decorators: [
    (Story, { globals, viewMode }) => (
      <div className="page" data-view={viewMode} style={{ colorScheme: globals.scheme }}>
        <Story />
      </div>
    ),
  ],
};

export default preview;
