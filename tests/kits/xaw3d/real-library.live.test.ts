import { testGeneratedScenes } from '../../support/generated-scenes.js';

testGeneratedScenes('xaw3d', 50);
