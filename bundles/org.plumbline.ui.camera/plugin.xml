<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.plumbline.view.frame" name="Camera Frame" icon="icons/frame.svg" class="org.plumbline.ui.camera.FrameView"/>
  </extension>
</plugin>
