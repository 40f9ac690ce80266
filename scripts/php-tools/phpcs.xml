<?xml version="1.0"?>
<ruleset name="Tusk">
    <description>The errors of PSR-12, for the runtime and for generated PHP.</description>
    <arg name="extensions" value="php"/>
    <arg name="warning-severity" value="0"/>
    <rule ref="PSR12"/>

    <!-- These follow from the source: it chooses the names, and how many classes a file has. -->
    <rule ref="PSR1.Classes.ClassDeclaration.MultipleClasses">
        <exclude-pattern>*/generated/*</exclude-pattern>
    </rule>
    <rule ref="PSR1.Methods.CamelCapsMethodName">
        <exclude-pattern>*/generated/*</exclude-pattern>
    </rule>
    <rule ref="Generic.NamingConventions.UpperCaseConstantName">
        <exclude-pattern>*/generated/*</exclude-pattern>
    </rule>
    <rule ref="Squiz.Classes.ValidClassName">
        <exclude-pattern>*/generated/*</exclude-pattern>
    </rule>
</ruleset>
