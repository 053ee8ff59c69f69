/** The Compare page, which shows the design beside its pinned alternatives. */
package org.lamella.ui.internal.compare;
