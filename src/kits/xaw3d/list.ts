import { subclass } from '../../xt/index.js';
import { List as AthenaList } from '../xaw/list.js';

export class List extends subclass(AthenaList, { name: 'List' }) {
  protected override get refitsBothSides(): boolean {
    return false;
  }
}
