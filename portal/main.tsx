import { Frame } from './app/frame.tsx';
import { start } from './app/start.tsx';
import { defineText } from './app/text.ts';
import { EmptyState } from './design/states.tsx';

const text = defineText({
  title: [
    'gedflow is running',
    'gedflow läuft',
    'gedflow fonctionne',
    'O gedflow está a funcionar',
  ],
  api: [
    'Description of the API',
    'Beschreibung der API',
    'Description de l’API',
    'Descrição da API',
  ],
});

start(
  <Frame title="gedflow" home="#/">
    <EmptyState icon="brand" title={text.title}>
      <a href="openapi.json">{text.api}</a>
    </EmptyState>
  </Frame>,
);
