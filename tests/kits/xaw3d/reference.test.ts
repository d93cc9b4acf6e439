import { testReferencePictures } from '../../support/reference-pictures.js';

testReferencePictures('xaw3d');
