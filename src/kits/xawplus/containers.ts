import { subclass } from '../../xt/index.js';
import { Box as AthenaBox } from '../xaw/box.js';
import { Form as AthenaForm } from '../xaw/form.js';
import { GREY_BACKGROUND } from './relief.js';

export class Box extends subclass(AthenaBox, { name: 'Box', defaults: GREY_BACKGROUND }) {}

export class Form extends subclass(AthenaForm, { name: 'Form', defaults: GREY_BACKGROUND }) {}
