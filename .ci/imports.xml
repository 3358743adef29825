<?xml version="1.0"?>
<!DOCTYPE import-control PUBLIC "-//Checkstyle//DTD ImportControl Configuration 1.4//EN"
  "https://checkstyle.org/dtds/import_control_1_4.dtd">
<!-- Who may import the packages that are not public. A subpackage's rules come first. -->
<import-control pkg="dev.tbnn" strategyOnMismatch="allowed">
  <disallow pkg="dev\.tbnn\.\w+\.internal" regex="true"/>
  <disallow pkg="dev.tbnn.model.definition"/>
  <subpackage name="api">
    <allow pkg="dev.tbnn.api"/>
  </subpackage>
  <subpackage name="model">
    <allow pkg="dev.tbnn.api.internal"/>
    <allow pkg="dev.tbnn.model"/>
  </subpackage>
  <subpackage name="training">
    <allow pkg="dev.tbnn.api.internal"/>
    <allow pkg="dev.tbnn.model.definition"/>
    <allow pkg="dev.tbnn.training"/>
  </subpackage>
  <subpackage name="data">
    <allow pkg="dev.tbnn.data"/>
  </subpackage>
  <subpackage name="fe">
    <allow pkg="dev.tbnn.fe"/>
  </subpackage>
  <subpackage name="benchmarks">
    <allow pkg="dev.tbnn"/>
  </subpackage>
</import-control>
