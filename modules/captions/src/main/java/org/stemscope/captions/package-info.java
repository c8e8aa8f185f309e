/** CEA-608, CEA-708, teletext and timed text, as cues on the timeline. */
@NullMarked
package org.stemscope.captions;

import org.jspecify.annotations.NullMarked;
