/** See `REPLACING` in ../effects.ts for the notation. */
export const AZURE = {
  azurerm_resource_group: "location name",
  azurerm_virtual_network: "edge_zone location name resource_group_name",
  azurerm_subnet: "name resource_group_name virtual_network_name",
  azurerm_network_security_group: "location name resource_group_name",
  azurerm_network_security_rule: "name network_security_group_name resource_group_name",
  azurerm_route_table: "location name resource_group_name",
  azurerm_route: "name resource_group_name route_table_name",
  azurerm_subnet_network_security_group_association: "network_security_group_id subnet_id",
  azurerm_subnet_route_table_association: "route_table_id subnet_id",
  azurerm_subnet_nat_gateway_association: "nat_gateway_id subnet_id",
  azurerm_nat_gateway: "location name resource_group_name sku_name zones",
  azurerm_public_ip:
    "edge_zone ip_tags ip_version location name public_ip_prefix_id resource_group_name sku sku_tier zones",
  azurerm_managed_disk:
    "create_option edge_zone gallery_image_reference_id hyper_v_generation image_reference_id location logical_sector_size name performance_plus_enabled resource_group_name secure_vm_disk_encryption_set_id security_type source_resource_id source_uri storage_account_id trusted_launch_enabled upload_size_bytes zone",
  azurerm_storage_account:
    "account_replication_type? account_tier dns_endpoint_type edge_zone immutability_policy infrastructure_encryption_enabled is_hns_enabled location name nfsv3_enabled provisioned_billing_model_version queue_encryption_key_type resource_group_name table_encryption_key_type",
  azurerm_storage_container:
    "default_encryption_scope encryption_scope_override_enabled name storage_account_id storage_account_name?",
  azurerm_storage_share: "enabled_protocol name storage_account_id",
  azurerm_storage_queue: "name storage_account_id",
  azurerm_role_assignment:
    "delegated_managed_identity_resource_id name principal_id principal_type role_definition_id role_definition_name scope condition? condition_version? description?",
  azurerm_user_assigned_identity: "location name resource_group_name",
  azurerm_network_interface: "edge_zone location name resource_group_name",
  azurerm_linux_virtual_machine:
    "admin_password admin_ssh_key admin_username availability_set_id computer_name custom_data disable_password_authentication edge_zone eviction_policy location name os_managed_disk_id plan platform_fault_domain priority provision_vm_agent resource_group_name secure_boot_enabled source_image_id source_image_reference vtpm_enabled zone",
  azurerm_windows_virtual_machine:
    "additional_unattend_content admin_password admin_username automatic_updates_enabled availability_set_id computer_name custom_data edge_zone eviction_policy location name os_managed_disk_id plan platform_fault_domain priority provision_vm_agent resource_group_name secure_boot_enabled source_image_id source_image_reference timezone vtpm_enabled winrm_listener zone",
  azurerm_virtual_machine:
    "availability_set_id location name proximity_placement_group_id resource_group_name storage_image_reference zones",
  azurerm_virtual_machine_data_disk_attachment: "create_option lun managed_disk_id virtual_machine_id",
  azurerm_virtual_network_peering:
    "name only_ipv6_peering_enabled peer_complete_virtual_networks_enabled remote_virtual_network_id resource_group_name virtual_network_name",
  azurerm_private_dns_zone: "name resource_group_name soa_record",
  azurerm_private_dns_zone_virtual_network_link:
    "name private_dns_zone_id private_dns_zone_name resource_group_name virtual_network_id",
  azurerm_postgresql_database: "charset collation name resource_group_name server_name",
  azurerm_postgresql_configuration: "name resource_group_name server_name value",
  azurerm_postgresql_firewall_rule: "end_ip_address name resource_group_name server_name start_ip_address",
  azurerm_postgresql_virtual_network_rule: "name resource_group_name server_name",
  azurerm_private_endpoint: "custom_network_interface_name edge_zone location name resource_group_name subnet_id",
  azurerm_dns_a_record: "name resource_group_name zone_name",
  azurerm_dns_cname_record: "name resource_group_name zone_name",
  azurerm_key_vault: "location name resource_group_name",
  azurerm_key_vault_secret: "key_vault_id name",
  azurerm_key_vault_access_policy: "application_id key_vault_id object_id tenant_id",
  azurerm_kubernetes_cluster_node_pool:
    "capacity_reservation_group_id eviction_policy gpu_driver gpu_instance host_group_id kubernetes_cluster_id name node_public_ip_prefix_id os_sku? os_type priority proximity_placement_group_id spot_max_price windows_profile",
  azurerm_lb_rule: "loadbalancer_id name",
  azurerm_lb_probe: "loadbalancer_id name",
  azurerm_lb_nat_rule: "loadbalancer_id name resource_group_name",
  azurerm_mssql_database:
    "collation create_mode creation_source_database_id ledger_enabled name secondary_type server_id",
  azurerm_postgresql_flexible_server_database: "charset collation name server_id",
  azurerm_postgresql_flexible_server_firewall_rule: "name server_id",
  azurerm_mssql_firewall_rule: "name server_id",
  azurerm_servicebus_queue: "name namespace_id partitioning_enabled requires_duplicate_detection requires_session",
  azurerm_eventhub: "name namespace_id",
  azurerm_container_registry: "location name resource_group_name zone_redundancy_enabled",
};
