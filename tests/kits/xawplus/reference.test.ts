import { testReferencePictures } from '../../support/reference-pictures.js';

testReferencePictures('xawplus');
