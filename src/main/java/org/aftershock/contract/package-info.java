/** What the product promises its users: how settings and tables are declared, and how their mistakes are reported. Internal, apart from {@link UserError}. */
@NullMarked
package org.aftershock.contract;

import org.jspecify.annotations.NullMarked;
