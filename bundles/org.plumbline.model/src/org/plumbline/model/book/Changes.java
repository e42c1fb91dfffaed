package org.plumbline.model.book;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;

/** The three steps that every edit is made of. An editor records them, to undo them. */
public interface Changes {
  /** Changes the model and keeps no record. */
  Changes DIRECT =
      new Changes() {
        @Override
        public void set(EObject owner, EStructuralFeature feature, Object value) {
          owner.eSet(feature, value);
        }

        @Override
        public void add(EObject owner, EReference list, int index, EObject child) {
          // The child is new to the list, so the search for a duplicate is skipped.
          @SuppressWarnings("unchecked") // EMF's reflective lists have no element type.
          var children = (InternalEList<EObject>) owner.eGet(list);
          children.addUnique(index < 0 ? children.size() : index, child);
        }

        @Override
        public void remove(EObject child) {
          EcoreUtil.remove(child);
        }
      };

  void set(EObject owner, EStructuralFeature feature, Object value);

  /** Adds a child that has no container; at the end if the index is negative. */
  void add(EObject owner, EReference list, int index, EObject child);

  void remove(EObject child);
}
