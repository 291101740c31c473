import { render } from 'preact';
import { App } from './app.tsx';
import './styles/theme.css';
import './styles/base.css';
import './styles/shell.css';
import './styles/controls.css';
import './styles/states.css';
import './styles/tables.css';
import './styles/messages.css';
import './styles/words.css';
import './styles/overview.css';
import './styles/views.css';

render(<App />, document.body);
