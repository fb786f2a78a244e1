import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { defineText } from '../app/text.ts';
import { Button } from '../design/button.tsx';
import { Field } from '../design/fields.tsx';
import { Notice } from '../design/states.tsx';
import { signIn, wasRefused } from './session.ts';

const text = defineText({
  signIn: ['Sign in', 'Anmelden', 'Se connecter', 'Iniciar sessão'],
  how: [
    'Open the link that you were given, or enter an API key.',
    'Öffnen Sie den Link, den Sie erhalten haben, oder geben Sie einen API-Schlüssel ein.',
    'Ouvrez le lien que vous avez reçu, ou saisissez une clé d’API.',
    'Abra a ligação que recebeu ou introduza uma chave de API.',
  ],
  key: ['API key', 'API-Schlüssel', 'Clé d’API', 'Chave de API'],
  refused: [
    'That key or link is unknown, revoked or expired. Ask for a new one.',
    'Dieser Schlüssel oder Link ist unbekannt, widerrufen oder abgelaufen. Bitten Sie um einen neuen.',
    'Cette clé ou ce lien est inconnu, révoqué ou expiré. Demandez-en un autre.',
    'Essa chave ou ligação é desconhecida, foi revogada ou expirou. Peça outra.',
  ],
});

export function SignIn(): VNode {
  const [key, setKey] = useState('');
  const submit = (event: Event): void => {
    event.preventDefault();
    signIn(key.trim());
  };
  return (
    <form class="card stack sign-in" onSubmit={submit}>
      <h1>{text.signIn}</h1>
      <p class="muted">{text.how}</p>
      {wasRefused.value && <Notice tone="error">{text.refused}</Notice>}
      <Field label={text.key}>
        {(control) => (
          <input
            {...control}
            type="password"
            required
            pattern=" *[!-~]+ *"
            autocomplete="current-password"
            value={key}
            onInput={(event) => setKey(event.currentTarget.value)}
          />
        )}
      </Field>
      <Button kind="primary" type="submit">
        {text.signIn}
      </Button>
    </form>
  );
}
