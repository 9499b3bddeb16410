/** See `REPLACING` in ../effects.ts for the notation. */
export const GOOGLE = {
  google_compute_network: "auto_create_subnetworks description internal_ipv6_range name network_profile params project",
  google_compute_subnetwork:
    "description external_ipv6_prefix internal_ipv6_prefix ip_cidr_range? name network params project region reserved_internal_range resolve_subnet_mask",
  google_compute_route:
    "description dest_range name network next_hop_gateway next_hop_ilb next_hop_instance next_hop_instance_zone next_hop_ip next_hop_vpn_tunnel params priority project tags",
  google_compute_router: "encrypted_interconnect_router name ncc_gateway network params project region",
  google_compute_router_nat: "endpoint_types initial_nat_ips name project region router type",
  google_compute_address:
    "address address_type description ip_collection ip_version ipv6_endpoint_type name network network_tier prefix_length project purpose region subnetwork",
  google_compute_global_address:
    "address address_type description ip_version name network prefix_length project purpose",
  google_compute_disk:
    "architecture async_primary_disk description disk_encryption_key enable_confidential_compute guest_os_features image licenses name params physical_block_size_bytes project size? snapshot source_disk source_image_encryption_key source_instant_snapshot source_snapshot_encryption_key source_storage_object storage_pool type zone",
  google_compute_attached_disk: "device_name disk instance interface mode project zone",
  google_compute_instance:
    "advanced_machine_features? attached_disk? boot_disk? confidential_instance_config guest_accelerator hostname instance_encryption_key key_revocation_action_type metadata_startup_script? name network_interface? network_performance_config params project reservation_affinity scheduling? scratch_disk workload_identity_config? zone",
  google_compute_firewall: "direction name network? params project",
  google_compute_forwarding_rule:
    "all_ports backend_service description ip_address ip_collection ip_protocol ip_version is_mirroring_collector load_balancing_scheme name network network_tier no_automate_dns_zone port_range ports project region service_directory_registrations service_label source_ip_ranges subnetwork",
  google_sql_database_instance:
    "encryption_key_name master_instance_name? name project region replica_configuration? settings?",
  google_sql_database: "instance name project",
  google_sql_user: "host iam_email instance name project type",
  google_storage_bucket:
    "custom_placement_config? enable_object_retention hierarchical_namespace location name project",
  google_dns_managed_zone: "dns_name name project visibility",
  google_pubsub_topic: "name project tags",
  google_pubsub_subscription: "enable_message_ordering filter name project tags topic",
  google_bigquery_dataset: "dataset_id external_dataset_reference location project",
  google_bigquery_table:
    "biglake_configuration dataset_id encryption_configuration external_data_configuration? materialized_view? project range_partitioning? schema_foreign_type_info table_id table_replication_info time_partitioning?",
  google_secret_manager_secret: "project replication secret_id tags",
  google_kms_crypto_key:
    "crypto_key_backend destroy_scheduled_duration import_only key_ring name purpose version_template?",
  google_service_account: "account_id project",
  google_service_account_key:
    "keepers key_algorithm name private_key_type public_key public_key_data public_key_type service_account_id",
  google_project_service: "project service",
  google_project_iam_member: "condition member project role",
  google_folder_iam_member: "condition folder member role",
  google_organization_iam_member: "condition member org_id role",
  google_storage_bucket_iam_member: "bucket condition member role",
  google_service_account_iam_member: "condition member role service_account_id",
};
