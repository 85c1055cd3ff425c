import type { Preview } from '@storybook/react-vite';
import { LocaleProvider, type Locale } from 'maskwright';
import { de } from 'maskwright/locales/de';
import { es } from 'maskwright/locales/es';
import { fr } from 'maskwright/locales/fr';
import { ja } from 'maskwright/locales/ja';
import { pt } from 'maskwright/locales/pt';
import 'maskwright/styles.css';
import '../stories/stories.css';

const LOCALES: Record<string, Locale | undefined> = { en: undefined, de, es, fr, ja, pt };

const nameOf = (tag: string) => new Intl.DisplayNames(tag, { type: 'language' }).of(tag);

const preview: Preview = {
  globalTypes: {
    scheme: {
      description: 'Colour scheme',
      toolbar: { icon: 'mirror', items: ['light', 'dark'], dynamicTitle: true },
    },
    language: {
      description: 'Language of the messages',
      toolbar: {
        icon: 'globe',
        items: Object.keys(LOCALES).map((value) => ({ value, title: nameOf(value) })),
        dynamicTitle: true,
      },
    },
  },
  initialGlobals: { scheme: 'light', language: 'en' },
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
          'CodeField',
          'Ready masks',
          'Masks of your own',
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
        <LocaleProvider locale={LOCALES[globals.language]}>
          <Story />
        </LocaleProvider>
      </div>
    ),
  ],
};

export default preview;
