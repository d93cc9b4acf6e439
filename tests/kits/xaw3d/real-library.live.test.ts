import { testGeneratedScenes } from '../../support/generated-scenes.js';

testGeneratedScenes('xaw3d', 50, {
  18: "a text's last column beside its two scrollbars",
});
