/** Presents a comparison of designs as sentences, tables and charts. */
package org.lamella.io.internal.present.compare;
