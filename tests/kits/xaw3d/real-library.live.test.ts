import { testGeneratedScenes } from '../../support/generated-scenes.js';

testGeneratedScenes('xaw3d', 50, {
  18: "a text's last column beside its two scrollbars",
  40: 'shadows on widgets that are squeezed to one pixel',
});
