/** The workbench's shell: application, menus, welcome page, navigator and dialogs. */
package org.plumbline.ui;
