var ge=Object.defineProperty;var sa=Object.getOwnPropertyDescriptor;var ia=Object.getOwnPropertyNames;var na=Object.prototype.hasOwnProperty;var oa=(e,t)=>{for(var a in t)ge(e,a,{get:t[a],enumerable:!0})},la=(e,t,a,r)=>{if(t&&typeof t=="object"||typeof t=="function")for(let s of ia(t))!na.call(e,s)&&s!==a&&ge(e,s,{get:()=>t[s],enumerable:!(r=
sa(t,s))||r.enumerable});return e};var ca=e=>la(ge({},"__esModule",{value:!0}),e);var ks={};oa(ks,{part2:()=>Ee,part7:()=>Ne});module.exports=ca(ks);var A=require("./chunk-UCCBRBCD.js"),f=require("./chunk-WYQRR2NZ.js"),J=require("./chunk-62U7R7J2.js"),n=require("./chunk-NVQQ3LQ7.js"),
q=require("node:path"),Zt=require("node:path"),Xt=require("node:path"),Yt=require("node:fs"),ea=require("node:v8"),me=require("node:path"),fe=require("node:path"),ta=require("node:path"),aa=require("node:fs"),
E=require("node:path"),Ee={};(0,n.c)(Ee,{fix:()=>ns});var he=e=>/^[\w./=][\w./=-]*$/.test(e)?e:(0,n.n)(e);function Te(e,t,a){if(t?.isReusable)return"shiftguard fix --write";let r=(a?.files??[]).map(s=>`\
-var-file=${he(s)}`).join(" ");return["shiftguard fix --write",e!=="."&&`--dir ${he(e.startsWith("-")?`./${e}`:e)}`,t?.unit&&"--terraform-cmd terragrunt",a?.workspace&&`--workspace ${he(a.workspace)}`,
r&&`--plan-args=${(0,n.n)(r)}`].filter(Boolean).join(" ")}var De=e=>n.o` Should it move before then, ${e} holds it where it was.`;function da(e){let{remedy:t,risk:a}=e;if((0,n.v)(t).some(s=>s.startsWith(
"shiftguard fix"))||!a)return e;let r=e.cause==="positional-pick"?De(a.command):n.o` Run ${a.command} to have it written.`;return{...e,remedy:[...t,...r]}}var ua={aws_vpc:"cidr_block ipv4_ipam_pool_id\
 ipv4_netmask_length instance_tenancy?",aws_vpc_ipv4_cidr_block_association:"cidr_block ipv4_ipam_pool_id ipv4_netmask_length vpc_id",aws_subnet:"availability_zone availability_zone_id cidr_block ipv6\
_native outpost_arn vpc_id ipv6_cidr_block?",aws_route_table:"vpc_id",aws_route_table_association:"gateway_id subnet_id",aws_route:"destination_cidr_block destination_ipv6_cidr_block destination_prefi\
x_list_id route_table_id",aws_nat_gateway:"allocation_id connectivity_type private_ip subnet_id",aws_eip:"address domain network_border_group public_ipv4_pool vpc",aws_eip_association:"allocation_id a\
llow_reassociation instance_id network_interface_id private_ip_address public_ip",aws_network_acl:"vpc_id",aws_network_acl_association:"network_acl_id subnet_id",aws_network_acl_rule:"cidr_block egres\
s from_port icmp_code icmp_type ipv6_cidr_block network_acl_id protocol rule_action rule_number to_port",aws_network_interface:"interface_type subnet_id",aws_security_group:"description name name_pref\
ix vpc_id",aws_security_group_rule:"cidr_blocks from_port ipv6_cidr_blocks prefix_list_ids protocol security_group_id self source_security_group_id to_port type",aws_vpc_security_group_ingress_rule:"s\
ecurity_group_id",aws_vpc_security_group_egress_rule:"security_group_id",aws_vpc_endpoint:"service_name vpc_endpoint_type vpc_id",aws_vpc_endpoint_route_table_association:"route_table_id vpc_endpoint_\
id",aws_vpc_endpoint_subnet_association:"subnet_id vpc_endpoint_id",aws_vpc_peering_connection:"peer_owner_id peer_region peer_vpc_id vpc_id",aws_flow_log:"eni_id iam_role_arn log_destination log_dest\
ination_type log_format log_group_name max_aggregation_interval subnet_id traffic_type vpc_id",aws_customer_gateway:"bgp_asn device_name ip_address type",aws_vpn_connection_route:"destination_cidr_blo\
ck vpn_connection_id",aws_vpn_gateway_route_propagation:"route_table_id vpn_gateway_id",aws_ec2_client_vpn_network_association:"client_vpn_endpoint_id subnet_id",aws_ec2_client_vpn_authorization_rule:"\
access_group_id authorize_all_groups client_vpn_endpoint_id description target_network_cidr",aws_ec2_client_vpn_route:"client_vpn_endpoint_id description destination_cidr_block target_vpc_subnet_id",aws_ec2_transit_gateway_route:"\
blackhole destination_cidr_block transit_gateway_attachment_id transit_gateway_route_table_id",aws_ec2_transit_gateway_route_table_association:"transit_gateway_attachment_id transit_gateway_route_tabl\
e_id",aws_ec2_transit_gateway_route_table_propagation:"transit_gateway_attachment_id transit_gateway_route_table_id",aws_ec2_transit_gateway_vpc_attachment:"transit_gateway_id vpc_id",aws_ec2_tag:"key\
 resource_id",aws_ram_principal_association:"principal resource_share_arn",aws_ram_resource_association:"resource_arn resource_share_arn",aws_instance:"ami associate_public_ip_address availability_zon\
e ebs_optimized ephemeral_block_device hibernation host_id key_name placement_group private_ip subnet_id tenancy security_groups ebs_block_device? network_interface? root_block_device? user_data? user\
_data_base64? ipv6_address_count? ipv6_addresses?",aws_key_pair:"key_name key_name_prefix public_key",aws_ebs_volume:"availability_zone encrypted kms_key_id multi_attach_enabled outpost_arn snapshot_i\
d",aws_volume_attachment:"device_name instance_id volume_id",aws_autoscaling_group:"name name_prefix",aws_autoscaling_attachment:"alb_target_group_arn autoscaling_group_name elb lb_target_group_arn",aws_launch_template:"\
name name_prefix",aws_eks_node_group:"ami_type capacity_type cluster_name disk_size instance_types node_group_name node_group_name_prefix node_role_arn remote_access subnet_ids",aws_ecs_service:"clust\
er iam_role launch_type name scheduling_strategy capacity_provider_strategy? load_balancer? service_registries?",aws_lambda_function:"function_name package_type",aws_lambda_permission:"action event_so\
urce_token function_name principal qualifier source_account source_arn statement_id statement_id_prefix",aws_lb:"customer_owned_ipv4_pool internal load_balancer_type name name_prefix subnet_mapping? s\
ubnets?",aws_lb_listener:"load_balancer_arn",aws_lb_listener_rule:"listener_arn priority?",aws_lb_listener_certificate:"certificate_arn listener_arn",aws_lb_target_group:"ip_address_type name name_pre\
fix port protocol protocol_version target_type vpc_id",aws_lb_target_group_attachment:"availability_zone port target_group_arn target_id",aws_acm_certificate:"certificate_authority_arn domain_name sub\
ject_alternative_names validation_method",aws_acm_certificate_validation:"certificate_arn validation_record_fqdns",aws_shield_protection:"name resource_arn",aws_wafv2_web_acl_association:"resource_arn\
 web_acl_arn",aws_route53_zone:"delegation_set_id name",aws_route53_record:"name zone_id",aws_route53_zone_association:"vpc_id vpc_region zone_id",aws_route53_resolver_rule_association:"name resolver_\
rule_id vpc_id",aws_route53_resolver_query_log_config_association:"resolver_query_log_config_id resource_id",aws_s3_bucket:"bucket bucket_prefix object_lock_enabled",aws_s3_object:"bucket key",aws_s3_bucket_object:"\
bucket key",aws_s3_bucket_acl:"bucket expected_bucket_owner",aws_s3_bucket_lifecycle_configuration:"bucket expected_bucket_owner",aws_s3_bucket_logging:"bucket expected_bucket_owner",aws_s3_bucket_notification:"\
bucket",aws_s3_bucket_ownership_controls:"bucket",aws_s3_bucket_policy:"bucket",aws_s3_bucket_public_access_block:"bucket",aws_s3_bucket_server_side_encryption_configuration:"bucket expected_bucket_ow\
ner",aws_s3_bucket_versioning:"bucket expected_bucket_owner",aws_efs_file_system:"availability_zone_name creation_token encrypted kms_key_id performance_mode",aws_efs_mount_target:"file_system_id ip_a\
ddress subnet_id",aws_db_instance:"availability_zone character_set_name db_name engine identifier_prefix kms_key_id name restore_to_point_in_time snapshot_identifier storage_encrypted timezone usernam\
e identifier?",aws_db_subnet_group:"name name_prefix",aws_rds_cluster:"availability_zones cluster_identifier cluster_identifier_prefix database_name db_subnet_group_name engine engine_mode kms_key_id \
master_username restore_to_point_in_time source_region storage_encrypted",aws_rds_cluster_instance:"availability_zone cluster_identifier db_subnet_group_name engine identifier identifier_prefix",aws_dynamodb_table:"\
hash_key local_secondary_index name range_key",aws_dynamodb_table_item:"hash_key range_key table_name",aws_ecr_repository:"encryption_configuration name",aws_ecr_lifecycle_policy:"policy repository",aws_ecr_repository_policy:"\
repository",aws_sqs_queue:"fifo_queue name name_prefix",aws_sqs_queue_policy:"queue_url",aws_sns_topic:"fifo_topic name name_prefix",aws_sns_topic_policy:"arn",aws_sns_topic_subscription:"endpoint pro\
tocol topic_arn",aws_kinesis_stream:"name",aws_glue_job:"name",aws_lakeformation_permissions:"catalog_id catalog_resource data_location database permissions permissions_with_grant_option principal tab\
le table_with_columns",aws_cloudwatch_log_group:"name name_prefix",aws_cloudwatch_log_stream:"log_group_name name",aws_cloudwatch_log_metric_filter:"log_group_name name",aws_cloudwatch_log_subscription_filter:"\
destination_arn log_group_name name",aws_cloudwatch_metric_alarm:"alarm_name",aws_cloudwatch_event_rule:"event_bus_name name name_prefix",aws_cloudwatch_event_target:"event_bus_name rule target_id",aws_iam_user:"",
aws_iam_group:"",aws_iam_access_key:"pgp_key user",aws_iam_role:"name name_prefix path",aws_iam_policy:"description name name_prefix path",aws_iam_instance_profile:"name name_prefix path",aws_iam_role_policy:"\
name name_prefix role",aws_iam_user_policy:"name name_prefix user",aws_iam_policy_attachment:"name policy_arn",aws_iam_role_policy_attachment:"policy_arn role",aws_iam_user_policy_attachment:"policy_a\
rn user",aws_iam_group_policy_attachment:"group policy_arn",aws_iam_user_group_membership:"user",aws_ssoadmin_account_assignment:"instance_arn permission_set_arn principal_id principal_type target_id \
target_type",aws_cognito_identity_provider:"provider_name provider_type user_pool_id",aws_cognito_resource_server:"identifier user_pool_id name?",aws_cognito_user_group:"name user_pool_id",aws_cognito_user_pool_client:"\
generate_secret user_pool_id",aws_ses_email_identity:"email",aws_route53_resolver_firewall_rule:"firewall_domain_list_id firewall_rule_group_id q_type?",aws_kms_alias:"name name_prefix",aws_ssm_parameter:"\
name data_type? tier?",aws_secretsmanager_secret:"name name_prefix",aws_secretsmanager_secret_version:"secret_binary secret_id secret_string"},_a={azurerm_resource_group:"location name",azurerm_virtual_network:"\
edge_zone location name resource_group_name",azurerm_subnet:"name resource_group_name virtual_network_name",azurerm_network_security_group:"location name resource_group_name",azurerm_network_security_rule:"\
name network_security_group_name resource_group_name",azurerm_route_table:"location name resource_group_name",azurerm_route:"name resource_group_name route_table_name",azurerm_subnet_network_security_group_association:"\
network_security_group_id subnet_id",azurerm_subnet_route_table_association:"route_table_id subnet_id",azurerm_subnet_nat_gateway_association:"nat_gateway_id subnet_id",azurerm_nat_gateway:"location n\
ame resource_group_name sku_name zones",azurerm_public_ip:"edge_zone ip_tags ip_version location name public_ip_prefix_id resource_group_name sku sku_tier zones",azurerm_managed_disk:"create_option ed\
ge_zone gallery_image_reference_id hyper_v_generation image_reference_id location logical_sector_size name performance_plus_enabled resource_group_name secure_vm_disk_encryption_set_id security_type s\
ource_resource_id source_uri storage_account_id trusted_launch_enabled upload_size_bytes zone",azurerm_storage_account:"account_replication_type? account_tier dns_endpoint_type edge_zone immutability_\
policy infrastructure_encryption_enabled is_hns_enabled location name nfsv3_enabled provisioned_billing_model_version queue_encryption_key_type resource_group_name table_encryption_key_type",azurerm_storage_container:"\
default_encryption_scope encryption_scope_override_enabled name storage_account_id storage_account_name?",azurerm_storage_share:"enabled_protocol name storage_account_id",azurerm_storage_queue:"name s\
torage_account_id",azurerm_role_assignment:"delegated_managed_identity_resource_id name principal_id principal_type role_definition_id role_definition_name scope condition? condition_version? descript\
ion?",azurerm_user_assigned_identity:"location name resource_group_name",azurerm_network_interface:"edge_zone location name resource_group_name",azurerm_linux_virtual_machine:"admin_password admin_ssh\
_key admin_username availability_set_id computer_name custom_data disable_password_authentication edge_zone eviction_policy location name os_managed_disk_id plan platform_fault_domain priority provisi\
on_vm_agent resource_group_name secure_boot_enabled source_image_id source_image_reference vtpm_enabled zone",azurerm_windows_virtual_machine:"additional_unattend_content admin_password admin_username\
 automatic_updates_enabled availability_set_id computer_name custom_data edge_zone eviction_policy location name os_managed_disk_id plan platform_fault_domain priority provision_vm_agent resource_grou\
p_name secure_boot_enabled source_image_id source_image_reference timezone vtpm_enabled winrm_listener zone",azurerm_virtual_machine:"availability_set_id location name proximity_placement_group_id res\
ource_group_name storage_image_reference zones",azurerm_virtual_machine_data_disk_attachment:"create_option lun managed_disk_id virtual_machine_id",azurerm_virtual_network_peering:"name only_ipv6_peer\
ing_enabled peer_complete_virtual_networks_enabled remote_virtual_network_id resource_group_name virtual_network_name",azurerm_private_dns_zone:"name resource_group_name soa_record",azurerm_private_dns_zone_virtual_network_link:"\
name private_dns_zone_id private_dns_zone_name resource_group_name virtual_network_id",azurerm_postgresql_database:"charset collation name resource_group_name server_name",azurerm_postgresql_configuration:"\
name resource_group_name server_name value",azurerm_postgresql_firewall_rule:"end_ip_address name resource_group_name server_name start_ip_address",azurerm_postgresql_virtual_network_rule:"name resour\
ce_group_name server_name",azurerm_private_endpoint:"custom_network_interface_name edge_zone location name resource_group_name subnet_id",azurerm_dns_a_record:"name resource_group_name zone_name",azurerm_dns_cname_record:"\
name resource_group_name zone_name",azurerm_key_vault:"location name resource_group_name",azurerm_key_vault_secret:"key_vault_id name",azurerm_key_vault_access_policy:"application_id key_vault_id obje\
ct_id tenant_id",azurerm_kubernetes_cluster_node_pool:"capacity_reservation_group_id eviction_policy gpu_driver gpu_instance host_group_id kubernetes_cluster_id name node_public_ip_prefix_id os_sku? o\
s_type priority proximity_placement_group_id spot_max_price windows_profile",azurerm_lb_rule:"loadbalancer_id name",azurerm_lb_probe:"loadbalancer_id name",azurerm_lb_nat_rule:"loadbalancer_id name re\
source_group_name",azurerm_mssql_database:"collation create_mode creation_source_database_id ledger_enabled name secondary_type server_id",azurerm_postgresql_flexible_server_database:"charset collatio\
n name server_id",azurerm_postgresql_flexible_server_firewall_rule:"name server_id",azurerm_mssql_firewall_rule:"name server_id",azurerm_servicebus_queue:"name namespace_id partitioning_enabled requir\
es_duplicate_detection requires_session",azurerm_eventhub:"name namespace_id",azurerm_container_registry:"location name resource_group_name zone_redundancy_enabled"},pa={google_compute_network:"auto_c\
reate_subnetworks description internal_ipv6_range name network_profile params project",google_compute_subnetwork:"description external_ipv6_prefix internal_ipv6_prefix ip_cidr_range? name network para\
ms project region reserved_internal_range resolve_subnet_mask",google_compute_route:"description dest_range name network next_hop_gateway next_hop_ilb next_hop_instance next_hop_instance_zone next_hop\
_ip next_hop_vpn_tunnel params priority project tags",google_compute_router:"encrypted_interconnect_router name ncc_gateway network params project region",google_compute_router_nat:"endpoint_types ini\
tial_nat_ips name project region router type",google_compute_address:"address address_type description ip_collection ip_version ipv6_endpoint_type name network network_tier prefix_length project purpo\
se region subnetwork",google_compute_global_address:"address address_type description ip_version name network prefix_length project purpose",google_compute_disk:"architecture async_primary_disk descri\
ption disk_encryption_key enable_confidential_compute guest_os_features image licenses name params physical_block_size_bytes project size? snapshot source_disk source_image_encryption_key source_insta\
nt_snapshot source_snapshot_encryption_key source_storage_object storage_pool type zone",google_compute_attached_disk:"device_name disk instance interface mode project zone",google_compute_instance:"a\
dvanced_machine_features? attached_disk? boot_disk? confidential_instance_config guest_accelerator hostname instance_encryption_key key_revocation_action_type metadata_startup_script? name network_int\
erface? network_performance_config params project reservation_affinity scheduling? scratch_disk workload_identity_config? zone",google_compute_firewall:"direction name network? params project",google_compute_forwarding_rule:"\
all_ports backend_service description ip_address ip_collection ip_protocol ip_version is_mirroring_collector load_balancing_scheme name network network_tier no_automate_dns_zone port_range ports proje\
ct region service_directory_registrations service_label source_ip_ranges subnetwork",google_sql_database_instance:"encryption_key_name master_instance_name? name project region replica_configuration? \
settings?",google_sql_database:"instance name project",google_sql_user:"host iam_email instance name project type",google_storage_bucket:"custom_placement_config? enable_object_retention hierarchical_\
namespace location name project",google_dns_managed_zone:"dns_name name project visibility",google_pubsub_topic:"name project tags",google_pubsub_subscription:"enable_message_ordering filter name proj\
ect tags topic",google_bigquery_dataset:"dataset_id external_dataset_reference location project",google_bigquery_table:"biglake_configuration dataset_id encryption_configuration external_data_configur\
ation? materialized_view? project range_partitioning? schema_foreign_type_info table_id table_replication_info time_partitioning?",google_secret_manager_secret:"project replication secret_id tags",google_kms_crypto_key:"\
crypto_key_backend destroy_scheduled_duration import_only key_ring name purpose version_template?",google_service_account:"account_id project",google_service_account_key:"keepers key_algorithm name pr\
ivate_key_type public_key public_key_data public_key_type service_account_id",google_project_service:"project service",google_project_iam_member:"condition member project role",google_folder_iam_member:"\
condition folder member role",google_organization_iam_member:"condition member org_id role",google_storage_bucket_iam_member:"bucket condition member role",google_service_account_iam_member:"condition\
 member role service_account_id"},ma={terraform_data:"triggers_replace",null_resource:"triggers",openstack_networking_secgroup_rule_v2:"description direction ethertype port_range_max port_range_min pr\
otocol region remote_address_group_id remote_group_id remote_ip_prefix security_group_id tenant_id",openstack_networking_port_v2:"device_id device_owner mac_address network_id region tenant_id",openstack_compute_instance_v2:"\
availability_zone availability_zone_hints block_device config_drive hypervisor_hostname key_pair network region user_data",openstack_networking_floatingip_v2:"address dns_domain dns_name pool region t\
enant_id",openstack_networking_floatingip_associate_v2:"floating_ip region",openstack_networking_subnet_v2:"cidr ip_version network_id prefix_length region tenant_id",openstack_networking_router_interface_v2:"\
port_id region router_id subnet_id",openstack_lb_member_v2:"address pool_id protocol_port region subnet_id tenant_id",openstack_compute_volume_attach_v2:"instance_id region tag volume_id",openstack_blockstorage_volume_v3:"\
availability_zone backup_id image_id region snapshot_id source_vol_id",hcloud_server:"image location ssh_keys user_data",hcloud_server_network:"ip network_id server_id subnet_id",hcloud_network_subnet:"\
ip_range network_id network_zone type vswitch_id",hcloud_network_route:"destination gateway network_id",hcloud_volume:"location",hcloud_floating_ip:"home_location type",hcloud_floating_ip_assignment:"\
floating_ip_id",hcloud_placement_group:"type?",hcloud_rdns:"floating_ip_id ip_address load_balancer_id primary_ip_id server_id",github_repository:"fork? source_owner? source_repo?",github_membership:"\
username",github_team_membership:"team_id username",github_team_repository:"repository team_id",github_repository_collaborator:"permission repository username",github_repository_deploy_key:"key read_o\
nly repository title",github_actions_secret:"secret_name",github_repository_file:"branch file ref",github_repository_webhook:"repository"},fa=new Map(Object.entries({...ua,..._a,...pa,...ma})),ga=new Map,
Ue=e=>(0,n.y)(ga,e,()=>fa.get(e.replace(/^aws_alb/,"aws_lb"))?.split(" "));function be(e,t){if(/^(tags|tags_all|labels)$/.test(t)&&!Ue(e)?.includes(t))return"updates";if(/^(random_|tls_private_key$)/.
test(e))return"replaces";let a=Ue(e);return!a||a.includes(`${t}?`)?"unknown":a.includes(t)?"replaces":"updates"}var H=e=>Object.entries(e).map(([t,a])=>`variable "${t}" { default = ${a} }
`).join(""),Be=["public","private","database","intra","elasticache","redshift"],ha=e=>`
variable "${e}_subnets" { default = [] }
resource "aws_subnet" "${e}" {
  count             = var.create_vpc ? length(var.${e}_subnets) : 0
  availability_zone = element(var.azs, count.index)
  cidr_block        = var.${e}_subnets[count.index]
}
resource "aws_route_table_association" "${e}" {
  count     = length(aws_subnet.${e})
  subnet_id = aws_subnet.${e}[count.index].id
}
output "${e}_subnets" { value = aws_subnet.${e}[*].id }
output "${e}_subnets_cidr_blocks" { value = aws_subnet.${e}[*].cidr_block }
`,ba=`${H({create_vpc:"true",cidr:'"10.0.0.0/16"',azs:"[]",enable_nat_gateway:"false",single_nat_gateway:"false",one_nat_gateway_per_az:"false",reuse_nat_ips:"false"})}${Be.map(ha).join("")}
locals {
  longest  = max(${Be.filter(e=>e!=="intra").map(e=>`length(aws_subnet.${e})`)})
  tables   = local.longest == 0 ? 0 : var.single_nat_gateway ? 1 : var.one_nat_gateway_per_az ? length(var.azs) : local.longest
  gateways = var.enable_nat_gateway ? local.tables : 0
}
resource "aws_route_table" "private" { count = length(aws_subnet.private) > 0 ? local.tables : 0 }
resource "aws_eip" "nat" { count = var.reuse_nat_ips ? 0 : local.gateways }
resource "aws_nat_gateway" "this" {
  count     = local.gateways
  subnet_id = element(aws_subnet.public[*].id, count.index)
}
resource "aws_route" "private_nat_gateway" {
  count          = var.enable_nat_gateway ? length(aws_route_table.private) : 0
  route_table_id = aws_route_table.private[count.index].id
}
output "azs" { value = var.azs }
output "vpc_cidr_block" { value = var.cidr }
output "private_route_table_ids" { value = aws_route_table.private[*].id }
output "public_route_table_ids" { value = ["public"] }
`,Pe=(e,t)=>`
resource "aws_subnet" "${e}" {
  count             = var.enabled != false && var.${e}_subnets_enabled ? length(local.places) : 0
  availability_zone = local.places[count.index]
  cidr_block        = try(var.ipv4_cidrs[0].${e}[count.index], cidrsubnet(local.network, local.bits, ${t} + count.index))
}
resource "aws_route_table_association" "${e}" {
  count     = length(aws_subnet.${e})
  subnet_id = aws_subnet.${e}[count.index].id
}
output "${e}_subnet_ids" { value = aws_subnet.${e}[*].id }
`,va=`${H({enabled:"null",availability_zones:"[]",availability_zone_ids:"[]",max_subnet_count:"0",subnets_per_az_count:"1",ipv4_cidrs:"[]",public_subnets_enabled:"true",private_subnets_enabled:"true",
nat_gateway_enabled:"true",max_nats:"999"})}
data "aws_availability_zones" "default" {}
locals {
  region   = data.aws_availability_zones.default.names
  asked    = length(var.availability_zone_ids) > 0 ? var.availability_zone_ids : var.availability_zones
  possible = length(local.asked) > 0 ? local.asked : local.region
  zones    = var.max_subnet_count == 0 ? local.possible : slice(local.possible, 0, min(var.max_subnet_count, length(local.possible)))
  places   = flatten([for zone in local.zones : [for n in range(var.subnets_per_az_count) : zone]])
  reserved = (var.max_subnet_count == 0 ? length(local.region) + 3 : var.max_subnet_count) * var.subnets_per_az_count
  bits     = ceil(log(local.reserved * 2, 2))
  network  = "10.0.0.0/16"
  gateways = var.nat_gateway_enabled == false ? 0 : min(var.max_nats, length(local.zones), length(aws_subnet.public))
}
${Pe("private","0")}${Pe("public","(var.private_subnets_enabled ? local.reserved : 0)")}
resource "aws_route_table" "private" { count = length(aws_subnet.private) }
resource "aws_eip" "default" { count = local.gateways }
resource "aws_nat_gateway" "default" {
  count     = local.gateways
  subnet_id = aws_subnet.public[count.index * var.subnets_per_az_count].id
}
output "availability_zones" { value = local.zones }
output "private_route_table_ids" { value = aws_route_table.private[*].id }
`,Ie=`${H({base_cidr_block:'"10.0.0.0/16"',networks:"[]"})}
locals {
  prefix = tonumber(split("/", var.base_cidr_block)[1])
  ranges = cidrsubnets(var.base_cidr_block, [for one in var.networks : try(one.new_bits + 0, one.netmask - local.prefix)]...)
  dealt  = [for i, one in var.networks : merge(one, { cidr_block = one.name == null ? null : local.ranges[i] })]
}
output "networks" { value = local.dealt }
output "network_cidr_blocks" { value = { for one in local.dealt : one.name => one.cidr_block if one.name != null } }
output "base_cidr_block" { value = var.base_cidr_block }
`,Re=`${H({use_for_each:"false",subnet_names:"[]",subnet_prefixes:"[]"})}
resource "azurerm_subnet" "subnet_count" {
  count            = var.use_for_each ? 0 : length(var.subnet_names)
  name             = var.subnet_names[count.index]
  address_prefixes = [var.subnet_prefixes[count.index]]
}
resource "azurerm_subnet" "subnet_for_each" {
  for_each         = toset(var.use_for_each ? var.subnet_names : [])
  name             = each.key
  address_prefixes = [var.subnet_prefixes[index(var.subnet_names, each.key)]]
}
output "vnet_subnets" { value = concat(azurerm_subnet.subnet_count[*].id, [for one in azurerm_subnet.subnet_for_each : one.id]) }
`,ya=`${H({azs:"null",az_count:"null",subnets:"{}"})}
data "aws_availability_zones" "current" {}
locals {
  zones  = var.azs == null ? slice(data.aws_availability_zones.current.names, 0, coalesce(var.az_count, 3)) : sort(var.azs)
  dealt  = flatten([for tier, one in var.subnets : [for zone in local.zones : "\${tier}/\${zone}"] if can(one.netmask)])
  places = merge([
    for tier, one in var.subnets : {
      for i, zone in local.zones :
      "\${tier}/\${zone}" => { tier = tier, zone = zone, range = try(one.cidrs[i], cidrsubnet("10.0.0.0/16", 8, index(local.dealt, "\${tier}/\${zone}")), null) }
    }
  ]...)
}
resource "aws_subnet" "public" {
  for_each          = { for one in local.places : one.zone => one if one.tier == "public" }
  availability_zone = each.key
  cidr_block        = each.value.range
}
resource "aws_subnet" "private" {
  for_each          = { for key, one in local.places : key => one if !contains(["public", "transit_gateway", "core_network"], one.tier) }
  availability_zone = each.value.zone
  cidr_block        = each.value.range
}
`,wa=[["terraform-aws-modules/vpc/aws","terraform-aws-modules/terraform-aws-vpc",ba],["cloudposse/dynamic-subnets/aws","cloudposse/terraform-aws-dynamic-subnets",va],["aws-ia/vpc/aws","aws-ia/terrafor\
m-aws-vpc",ya],["hashicorp/subnets/cidr","hashicorp/terraform-cidr-subnets",Ie],["drewmullen/subnets/cidr","drewmullen/terraform-cidr-subnets",Ie],["azure/vnet/azurerm","azure/terraform-azurerm-vnet",
Re],["azure/network/azurerm","azure/terraform-azurerm-network",Re]];function ve(e){let t=e.toLowerCase().replace(/(\.git)?(\/\/?\.?)?(\?.*)?$/s,""),a=r=>t===r||t.endsWith(`/${r}`)||t.endsWith(`:${r}`);
return t.startsWith(".")?void 0:wa.find(([r,s])=>a(r)||a(s))?.[2]}var F=()=>({fields:new Map,highest:0,hints:new Set,keyOf:[],equals:new Set}),te=(0,n.F)(e=>{let t={references:new Map,owners:new Map};
for(let a of e.files.flatMap(({blocks:r})=>r).filter(({type:r})=>r!=="variable"))for(let r of(0,f.g)(a)){t.owners.set(r.expr,{block:a,attribute:r});for(let s of(0,f.e)(r.expr)){let i=(0,f.j)(s);i&&(0,n.x)(
t.references,i,s)}}return t}),ka=/^(concat|distinct|compact|sort|reverse|tolist|toset|tomap|try|coalesce|coalescelist|flatten|slice|merge|sensitive|nonsensitive|lower|trimprefix|trimsuffix)$/,$a=3e3,Ce=(e,t)=>(0,n.y)(
e.fields,t,F);function U(e,t){return e.isMany||=t,e.member??=F(),e.member}function Ke(e,t,a){let r=F();return new xa(a).name(e,r,t),r}var xa=class{constructor(e){this.moduleOf=e}moduleOf;steps=$a;name(e,t,a){
for(let r of te(a.module).references.get(e)??[])this.follow(r,t,a)}follow(e,t,a){let{parent:r}=e;if(this.steps--<=0)return;let s=i=>this.follow(r,i,a);if(!r)this.assigned(e,t,a);else if((0,f.i)(r)!==r)
s(t);else if(r.kind==="attribute")s(Ce(t,r.name));else if(r.kind==="call")this.called(e,r,t,a);else if(r.kind==="for")this.looped(e,r,t,a);else if(r.kind==="conditional")e===r.condition?t.hints.add("c\
ondition"):s(t);else if(r.kind==="index")e===r.of?s(Le(t,r.key)):t.keyOf.push({module:a.module,map:r.of});else if(r.kind==="splat"){let i=e===r.of&&(0,f.e)(r.each).find(({kind:o})=>o==="element");i?this.
follow(i,U(t,!1),a):s({...F(),member:t})}else if(r.kind==="object"){let i=(0,f.m)(r.items.find(({value:o})=>o===e)?.key);typeof i=="string"&&s({...F(),fields:new Map([[i,t]])})}else r.kind==="operatio\
n"&&za(r,t)}called(e,t,a,r){let[s,i,o]=t.args,l=c=>this.follow(t,c,r);if(t.name==="trimprefix"&&e===s&&i&&(a.prefix??={module:r.module,expr:i}),t.name==="merge"&&(a.isKeyed=!0),/^(concat|distinct|compact|sort|toset|tolist|coalescelist|setproduct|slice)$/.
test(t.name)){if(t.name!=="slice"||e===s)U(a,/setproduct|slice/.test(t.name));else return void a.hints.add("count");t.name==="slice"&&(a.highest=Math.max(a.highest,Number((0,f.m)(o)??1)-1))}if(t.name===
"flatten"&&a.member?.member)l(a.member);else if(ka.test(t.name))l(a);else if(t.name==="lookup"&&e===i&&s)a.keyOf.push({module:r.module,map:s});else if(/^(element|lookup)$/.test(t.name)&&e===s&&i){let c=Le(
a,i);typeof(0,f.m)(o)=="boolean"&&c.hints.add("condition"),l(c)}else if(/^(keys|values)$/.test(t.name)){a.isKeyed=!0;let c=U(a,!0);t.name==="values"&&l({...F(),member:c})}else t.name==="length"?t.parent?.
kind==="operation"&&/[<>=]/.test(t.parent.operator)||U(a,!0):(/^(index|contains)$/.test(t.name)?e===s:t.name==="join"&&e===i)?U(a,!0):a.hints.add(t.name.startsWith("cidr")&&e!==s?"arithmetic":t.name)}looped(e,t,a,r){
if(e===t.condition&&a.hints.add("condition"),e===t.value&&this.follow(t,{...F(),member:a},r),e!==t.collection)return;let s=U(a,!0),i=[t.key,t.value,t.condition].flatMap(d=>d?(0,f.e)(d):[]),o=d=>i.filter(
u=>u.kind==="variable"&&u.name===d),l=({parent:d})=>d?.kind==="operation"||d?.kind==="call"&&/^(cidr|element)/.test(d.name),c=o(t.keyName);c.length&&!c.some(l)&&!/^(i|j|n|.*idx|.*index)$/.test(t.keyName??
"")&&(a.isKeyed=!0);for(let d of o(t.valueName))this.follow(d,s,r)}assigned(e,t,a){let{module:r,calls:s}=a,i=te(r).owners.get(e);if(!i)return;let{block:o,attribute:l}=i,[c=""]=o.labels,d=s.at(-1);if(o.
type==="locals")this.name(`local.${l.name}`,t,a);else if(l.name==="for_each"){let u=U(t,!0);(0,f.i)(e).kind!=="call"&&(t.isKeyed=!0);let _=o.attributes.includes(l)?te(r).references.get("each.value")??
[]:[],g=p=>p.parent?g(p.parent):te(r).owners.get(p)?.block===o;for(let p of _.filter(g))this.follow(p,u,a)}else if(o.type==="output"&&d){let u={...F(),fields:new Map([[c,t]])};this.name(d.name,u,{module:d.
module,calls:s.slice(0,-1)})}else{t.hints.add(l.name);let u=o.type==="module"&&l.name!=="count"&&r.sites.get(`module.${c}`),_=u&&!s.includes(u)&&this.moduleOf([...s,u]);u&&_&&this.name(`var.${l.name}`,
t,{module:_,calls:[...s,u]})}}};function Le(e,t){let a=(0,f.m)(t);if(typeof a=="string"&&!/^\d+$/.test(a))return Ce(e,a);a!==void 0&&(e.highest=Math.max(e.highest,Number(a)));let{kind:r}=(0,f.i)(t);return(r===
"template"||/^each\.|^terraform\./.test((0,f.j)((0,f.i)(t))??""))&&(e.isKeyed=!0),U(e,Number(a)!==0)}function za({operator:e,operands:t},a){if(!/^[=!]=$/.test(e))return void a.hints.add(/[&|!]/.test(e)?
"condition":"arithmetic");for(let r of t.map(f.m))typeof r=="boolean"?a.hints.add("condition"):typeof r=="string"&&r&&a.equals.add(r)}var ae="\u2248",re=e=>/(^|[_.])(azs?|zones?|availability_\w+)(_names?|_ids?)?$/.
test(e),ye=e=>`xx-zone-1${e}`,se=e=>e.includes(ae)||e.includes(ye(""))||Je(e),Je=e=>/^2[0-2]\d\.\d+\.0\.0\/16$/.test(e),Ge=3,Ma=8,ja="abcdefgh",Sa=3;function C(e,t=0){let{type:a,usage:r}=e,[s]=a?.kind===
"call"?a.args:[],i=a?.kind==="call"||a?.kind==="variable"?a.name:(0,f.m)(a);if(i==="optional")return C({...e,type:s},t);if(i==="object"&&s?.kind==="object")return Aa(e,s.items,t);let o=i!==void 0&&i!==
"any";if(r.fields.size>0&&!(r.member&&r.isMany)&&(!o||i==="map")){let l=(c,d)=>C({...e,name:c,type:s,usage:d},t);return Object.fromEntries(Array.from(r.fields,([c,d])=>[c,l(c,d)]))}return(o?!/^(list|set|map|tuple)$/.
test(String(i)):!r.member)?qa(e,i):Oa({...e,type:i==="tuple"?void 0:s},o?i==="map":!!r.isKeyed,t)}function Oa(e,t,a){let{name:r,usage:s,tag:i}=e,o=s.member&&!s.isMany&&!re(r)&&!/subnet/.test(r),l=a>=Sa?
0:o?1:a?2:Ge,c=[...ja.slice(0,Math.min(Math.max(l,l&&s.highest+1),Ma))],d=c.map(u=>C({...e,usage:s.member??F(),tag:i+u},a+1));return t?Object.fromEntries(d.map((u,_)=>[`key${ae}${c[_]}`,u])):d}function Aa(e,t,a){
let r=t.flatMap(({key:s,value:i})=>{let o=String((0,f.m)(s)),[l,c]=i.kind==="call"&&i.name==="optional"?i.args:[],d=l?.kind==="variable"&&/^(string|number)$/.test(l.name);if(l&&(!d||c&&(0,f.m)(c)!==null))
return[];let u=e.usage.fields.get(o)??F();return[[o,C({...e,name:o,type:i,usage:u},a)]]});return Object.fromEntries(r)}var we=e=>[...e].reduce((t,a)=>(t*31+a.charCodeAt(0))%199,0);function qa({name:e,
usage:t,tag:a,choices:r},s){let i=[...t.hints],o=u=>u.test(e)||i.some(_=>u.test(_)),l=t.hints.has("condition")||/^(enabled?|create)(_|$)|_enabled$/.test(e);if(s==="bool"||l&&s!=="number")return t.hints.
has("count")&&!s?1:!0;let[c]=a?[]:r(t);if(c!==void 0)return c;if(s==="number"||i.some(u=>/^(arithmetic|count|range|min|max|tonumber)$/.test(u)))return o(/bits/)?8:o(/count|^range$|size|num|replicas|instances/)?
a?2:Ge:20+we(a);let d=u=>{if(re(e)&&/^[a-h]?$/.test(u))return ye(u||"a");if(!o(/cidr|prefixes|ip_range/))return`${e}${ae}${u}`;if(/^[\da-f]{12,}$/.test(u)&&!o(/v6/))return`${200+we(u)%24}.${Number.parseInt(
u.slice(0,2),16)}.0.0/16`;let _=we(e+u);return o(/v6/)?`2001:db8:${_}::/56`:`10.${_}.0.0/16`};return t.hints.has("split")?[..."abc"].map(u=>d(a+u)).join(","):d(a)}var ie=e=>String((0,f.m)((0,f.f)(e.block,
"source")?.expr)??""),He=class extends f.r{substitutes=new Map;unread=new Set;made=0;moduleOf(e){let t=e.at(-1);return super.moduleOf(e)??(t&&(0,n.y)(this.substitutes,t,()=>this.substitute(e,t)))}isUnread(e){
return this.unread.has(e)}usageOf(e,t){return Ke(e,t,a=>{let r=a.at(-1);return super.moduleOf(a)??(ve(ie(r))?this.moduleOf(a):void 0)})}moduleFrom(e){let t=`${this.rootDir}/.terraform/sketch-${this.made++}`;
return this.withFiles(new Map([[`${t}/main.tf`,{text:e,encoding:"utf8"}]])).moduleAt(t)}substitute(e,t){let a=ve(ie(t)),r=Ke(t.name,{module:t.module,calls:e.slice(0,-1)},l=>super.moduleOf(l)),{fields:s}=(0,f.h)(
t.block)&&r.member||r,i=[...s].filter(([l])=>/^[\w-]+$/.test(l)&&!a?.includes(`output "${l}"`)).map(([l,c])=>{let d=JSON.stringify(C({name:l,usage:c,tag:"",choices:()=>[]}));return`output "${l}" { val\
ue = ${d.replace(/([$%])\{/g,"$1$1{")} }
`}),o=this.moduleFrom((a??"")+i.join(""));return a||this.unread.add(o),o}},Qe=12;function P(e,t=0){return e===n.Eb||e===void 0||t>Qe?"?":e===null?"null":typeof e!="object"?`"${e}"`:Array.isArray(e)?`[${e.
map(a=>P(a,t+1))}]`:`{${Object.keys(e).sort().map(a=>`${a}=${P(e[a],t+1)}`)}}`}function N(e,t=0){return typeof e=="string"||typeof e=="number"?[String(e)]:(Array.isArray(e)||(0,n.Kb)(e))&&t<Qe?Object.
values(e).flatMap(a=>N(a,t+1)):[]}function K(e){let[t,...a]=Array.isArray(e)?e:[e];return!a.length&&typeof t=="string"&&((0,n.la)(t)??(0,n.la)(`${t}/0`))!==void 0}var Ve=e=>typeof e=="string"&&/^[a-z-]+\d+(-?[a-z]|-az\d)$/.
test(e),Ea=/remote-state|label\/null|null-label/;function Na(e,t){let a={blocks:[],unknown:[],scopes:[]},r=(s,i)=>{a.scopes=a.scopes.concat(s);let o=i.map(({name:l})=>l).join(".");for(let l of s[0]?.module.
effective.sites.values()??[]){let c=(0,n.T)(o,l.name),d=(0,f.q)(l)&&!i.includes(l)?e.moduleOf([...i,l]):void 0;if(d&&!e.isUnread(d)){let u=s.map(g=>g.called(l)),_=u.flatMap(g=>[...g?.values()??[]]);u.
includes(void 0)?a.unknown.push(c):r(_,[...i,l])}else if(l.block.type==="resource"||d&&!Ea.test(ie(l))){let u=t.instancesOf(c),_=()=>Fa(l,i,u??[]);u?u.length&&a.blocks.push({block:c,type:Ze(l),site:l,
calls:i,effects:_()}):a.unknown.push(c)}}};return r([t.root],[]),a}var Wa=(0,n.F)(e=>(0,f.g)(e.block).some(({expr:t})=>(0,f.k)(t).includes("count.index"))),ke=({site:e,calls:t})=>[e,...t].some(Wa),L=({
keys:e})=>e.some(t=>/^\d+$/.test(String(t)));function Fa(e,t,a){let r=a.some(L)&&(a.length>1||ke({site:e,calls:t})),s=([i,o])=>r||o==="replaces"||o==="unknown"&&(a.length>1||/zone|subnet_id$/.test(i))||
a.length>1&&/priority|number|index|cidr|prefix/.test(i);return new Map([...Ta(e)].filter(s))}var Ze=e=>(0,f.q)(e)?"":e.block.labels[0]??"",Ta=(0,n.F)(e=>{let t=e.block.blocks.find(({type:i})=>i==="lif\
ecycle"),a=t&&(0,f.f)(t,"ignore_changes")?.expr,r=(a?.kind==="tuple"?a.items:a?[a]:[]).map(i=>i.kind==="variable"?i.name:(0,f.m)(i)),s=i=>!r.some(o=>o===i||o==="all"||o==="*")&&!((0,f.q)(e)&&/^(source|version|providers)$/.
test(i));return new Map((0,f.A)(e.block).filter(s).map(i=>[i,be(Ze(e),i)]))}),Da=(0,n.F)(e=>new Map);function j(e,t){return(0,n.y)(Da(e),t,()=>{let a=e.argument(t),r=P(a),s=/(^|[=[,])\?($|[,\]}])/.test(
r)?(0,f.f)(e.site.block,t)?.expr:void 0;return!s||a!==n.Eb&&(0,f.i)(s).kind!=="object"&&(0,f.i)(s).kind!=="tuple"?r:r+Xe(e,s,4)})}function Xe(e,t,a){let r=(0,f.i)(t),s=l=>e.scope.evaluate(l,e.instance),
i=r.kind==="index"||r.kind==="call"&&/^(element|lookup)$/.test(r.name),o=(r.kind==="conditional"||r.kind==="for"||!a?[]:(0,f.d)(r)).map((l,c)=>{let d=s(l);return d===n.Eb?Xe(e,l,a-1):i&&c===0?"":P(d)});
return`${r.kind==="call"?r.name:""}(${o})`}var Q=({entrance:e})=>(0,f.s)(e)&&e.block.type==="data",I=({value:e})=>typeof e=="number"?e:Object.keys(e).length,Ua=/^(toset|tolist|tomap|sort|distinct|sensitive)$/;
function $e(e){let{parent:t}=e;return t?((0,f.i)(t)!==t||/^(object|tuple|conditional)$/.test(t.kind)||t.kind==="call"&&Ua.test(t.name))&&$e(t):!0}var Ba=(0,n.F)(e=>{if(e.kind!=="call"&&$e(e))return!0;
let t=i=>i?.parent!==void 0&&(i.parent.kind==="for"&&i.parent.collection!==i||t(i.parent));if(e.kind==="call")return e.name!=="split"||!t(e);let a=(0,f.e)(e).every(({kind:i})=>/^(literal|tuple|object)$/.
test(i)),r=e.parent?.kind==="call"&&e.parent.name==="flatten",s=e.parent?.kind==="call"&&e.parent.name==="merge";return((e.kind==="tuple"||e.kind==="object"?e.items.length:0)>1||s)&&!r&&(a||!t(e))}),Ye=e=>Array.
isArray(e)?"list":typeof e;function Pa(e){let t=Object.values(e).filter(a=>a!==n.Eb&&a!==null&&a!=="");return t.length>0&&t.every(a=>Ye(a)===Ye(t[0]))}var Ia=class{known=new Map;watch(e,t,a,r){let s=(0,f.s)(
e)&&e.block.type==="data";if(!((0,f.s)(e)||!a.module.isDownloaded&&(0,f.G)(e,t)&&Ba(e)))return t;let i=(0,f.s)(e)||e.kind==="call",o=(l,c)=>{let d=!1,u=g=>{if(d)return;d=!0;let p=(0,n.y)((0,n.y)(this.
known,e,()=>new Map),c.join("\0"),()=>typeof g=="number"||Pa(g)?{entrance:e,path:c,value:g,scope:a}:void 0);p&&r(p)};if(!Array.isArray(l)&&!(0,n.Kb)(l))return!s&&typeof l!="symbol"&&/^[1-9]\d?$/.test(
String(l))&&u(Number(l)),l;if((0,n.Jb)(l)&&u(l),(0,n.Jb)(l)||(0,n.Kb)(l)&&(0,n.Mb)(l))return l;let _=new Proxy(l,{get(g,p){Array.isArray(g)&&u(g);let m=Reflect.get(g,p);return!(i&&typeof p=="string"&&
Object.hasOwn(g,p))||Array.isArray(g)&&p==="length"?m:o(m,[...c,Array.isArray(g)?Number(p):p])},ownKeys(g){return u(g),Reflect.ownKeys(g)}});return(0,n.Ob)((0,n.Gb)(_,(0,n.Hb)(l)))};return!s||!(0,n.Kb)(
t)?o(t,[]):(0,n.Nb)(Object.keys(t),l=>o(t[l],[l]))}};function et(e){let{value:t}=e,a=I(e),r=Array.isArray(t)&&!(0,n.Jb)(t)&&!Q(e),s=typeof t!="number";return[["remove-first",s&&a>1],["remove-middle",s&&
a>2],["insert-front",s],["swap",Array.isArray(t)&&!(0,n.Jb)(t)&&a>1],["append",!0],["append-low",r],["drop-last",a>1]].filter(([,i])=>i).map(([i])=>i)}var Ra={"remove-first":0,"remove-middle":1,"drop-\
last":-1},V=e=>Ra[e];function Ca(e,t){if(t==="rotate")return Array.isArray(e)&&!(0,n.Jb)(e)?[...e.slice(1),...e.slice(0,1)]:e;let a=typeof e=="number"||typeof e=="string"&&/^\d+$/.test(e);if(!a&&!Array.
isArray(e)&&!(0,n.Kb)(e))return e;let r={value:a?Number(e):e},s=V(t);return s!==void 0?(0,n.$b)(r,s)[1]:t==="swap"?Object.keys(r.value).length>1?(0,n.ac)(r,0,1)[1]:e:t==="append"||!Array.isArray(e)||(0,n.Jb)(
e)?(0,n.bc)(r,t==="append"?"last":"first")[1]:t==="append-low"?[...e,tt(e)]:[tt(e),...e]}function tt(e){let t=(0,n.ec)(e,"first"),a=(0,n.la)(t);if(a)return(0,n.na)({...a,start:1n<<BigInt(a.width-8)});
let r=Math.min(...e.map(s=>typeof s=="number"?s:0));return r>1?r-1:t}var ne=({value:e})=>typeof e=="number"?[]:(0,n.Vb)(e).map(([t,a])=>[(0,n.Kb)(e)?String(t):void 0,a]);function at(e,t){let a=ne(e).map(
([s,i])=>[...N(s),...N(i)]),r=new Set(a.toSpliced(t,1).flat());return(a.at(t)??[]).filter(s=>s&&!r.has(s))}var Z=({destroyed:e,endangered:t,rewritten:a})=>!(e.length+t.length+a.length),rt=({block:e,type:t},{
address:a})=>({address:a,block:e,type:t});function Ka(e,t){let a=new Map;for(let r of t){let s=[...r.effects].filter(([,i])=>i==="replaces");for(let i of e.instancesOf(e.today,r)??[])for(let[o]of s)for(let{
address:l}of(0,f.C)(j(i,o)))(0,n.x)(a,l,rt(r,i))}return a}function st(e,t){let a=new Map(e.map(r=>[r.address,r]));for(let r of a.keys())for(let s of t.get(r)??[])a.set(s.address,s);return a}function La(e,t,a,r,s){
let i={replaces:[],unknown:[],updates:[]},[o,l]=[[],[]],c=(0,n.w)(r,({declared:m})=>m);for(let m of a){let{declared:h,gone:k,changed:w}=m,b=c.get(h)??[],v=$=>rt(h,$);for(let{argument:$,before:z}of w){
let y=b.find(S=>S.argument===$)?.effect;y&&i[y].push(v(z))}let x=b.some(({argument:$})=>$===void 0);for(let $ of k)(x?i.replaces:L($)?o:l).push(v($));for(let $ of Ja(e,t,m))l.push(v($))}let d=st(l,s),
u=o.filter(({type:m})=>i.replaces.length>0||(0,n.I)(m)),_=st([...i.replaces,...u],s),g=new Set(_.keys()),p=m=>m.filter(({address:h})=>!g.has(h)&&g.add(h));return{edit:e,destroyed:[..._.values()].filter(
({address:m})=>!d.has(m)),endangered:p(i.unknown),rewritten:p(i.updates)}}function Ja(e,t,{declared:a,before:r,after:s,gone:i,changed:o}){let l=V(e);if(l===void 0)return[];let c=t.flatMap(v=>at(v,l)),
d=v=>c.some(x=>v.includes(`"${x}"`)),u=r.length-s.length,_=[...new Set(o.map(({argument:v})=>v))].map(v=>({argument:v,left:new Set(s.map(x=>j(x,v)))}));if(u<=0)return[...o.filter(({argument:v,before:x})=>{
let $=j(x,v),z=_.some(y=>y.argument===v&&y.left.has($));return d($)||!z&&(0,f.C)($).length>0}).map(v=>v.before),...i.filter(({address:v})=>c.some(x=>v.includes(x)))];if(!_.length&&(l<0||!i.some(L))&&i.
length===u)return i;let g=new Set(i),p=Math.max(...t.map(I)),m=l<0?p-1:l,h=(0,n.w)(r,({scope:v,instance:x})=>x.key===void 0?"":v.address),k=new Map([...h.values()].flatMap(v=>v.map((x,$)=>[x,Math.floor(
$*p/v.length)]))),w=v=>{let x=_.filter(({argument:z,left:y})=>!y.has(j(v,z))),$=g.has(v)&&c.some(z=>z.length>1&&v.keys.some(y=>typeof y=="string"&&y.includes(z)))||[...a.effects.keys()].some(z=>d(j(v,
z)));return Number($)*1e3+x.length*2+ +(k.get(v)===m)},b=new Map(r.map(v=>[v,w(v)]));return r.toSorted((v,x)=>(b.get(x)??0)-(b.get(v)??0)).slice(0,u)}function D(e){let t=e.findIndex(a=>a!=="");return e.
map((a,r)=>r===t&&typeof a=="string"?a.charAt(0).toUpperCase()+a.slice(1):a)}function oe({shape:e,members:t},a){let r=(o,l)=>{let c=t.at(o);return c?n.o`${c}`:(0,n.p)(`the ${l} ${e==="map"?"key":"memb\
er"}`)},s=(o,l)=>e==="lookup"?[n.o`the loss of ${r(o,l)}`," from "]:[n.o`removing ${r(o,l)}`," from "],i=o=>e==="lookup"?[(0,n.p)(`a new ${o} member`)," in "]:e==="list"?[(0,n.p)(`adding a member at t\
he ${o==="first"?"front":"end"}`)," of "]:[(0,n.p)(`adding a ${e==="map"?"key":"member"} that sorts ${o}`)," to "];return e==="number"?[(0,n.p)(a==="append"?"adding one":"taking one"),a==="append"?" t\
o ":" from "]:{"remove-first":s(0,"first"),"remove-middle":s(1,"second"),"drop-last":s(-1,"last"),swap:[(0,n.p)(e==="lookup"?"another order of the first two members":"swapping the first two members"),
" of "],"insert-front":i("first"),append:i("last"),"append-low":[(0,n.p)("appending a member that sorts first")," to "]}[a]}function le(e,t){let[a,r]=oe(e,t);return n.o`${a}${(0,n.p)(r)}${e.lists[0].name}`}
var it=(0,n.p)(" No edit of its length is safe today, not even at the end."),Ga=["append","drop-last"];function nt(e){let[t]=e,a=l=>e.some(({outcomes:c})=>c.some(d=>d.edit===l&&!Z(d))),r=l=>t.outcomes.
some(c=>c.edit===l),s=!a("append")&&a("append-low"),i=Ga.filter(l=>r(l)&&!a(l)&&!(s&&l!=="append")).map(l=>s?(0,n.p)("adding a member that sorts last"):l==="drop-last"&&t.shape==="list"?(0,n.p)("remov\
ing the last one"):oe({...t,members:[]},l)[0]),o=s||t.shape==="map"||t.shape==="set"?" The members are sorted, wherever they are written.":"";return i.length?n.o`${(0,n.p)(o)} Safe today: ${(0,n.r)(i,
", and ")}.`:[o,...a("append")?it:[]]}var Ha={data:["that holds data","that hold data"],"public-ip":["public IP","public IPs"],credentials:["that holds credentials","that hold credentials"]},ot=(e,t)=>e.
filter(({type:a})=>(0,n.I)(a)===t).length;function lt(e,t){let a=Object.entries(Ha).flatMap(([r,s])=>ot(e,r)?[(0,n.q)(ot(e,r),...s)]:[]);return n.o`${(0,n.q)(e.length,t)}${a.length?n.o`, ${(0,n.s)(a)} among them`:
[]}`}var Qa={data:"Data is lost with","public-ip":"A public IP is released, and cannot be had back, with",credentials:"Credentials stop working with"},ct=e=>Object.entries(Qa).flatMap(([t,a])=>{let r=new Set(
e.filter(({type:s})=>(0,n.I)(s)===t).map(({block:s})=>s));return r.size?[n.o`${(0,n.p)(a)} ${(0,n.s)([...r])}.`]:[]}),Va=({type:e})=>e==="null_resource"||e==="terraform_data",dt=e=>(0,n.C)(e.map(t=>Va(
t)?.1:(0,n.N)([t]))),xe=({destroyed:e,endangered:t,rewritten:a})=>dt(e)+dt(t)/2+a.length/(a.length+1)/4,ut=({outcomes:e})=>e.toSorted((t,a)=>Math.sign(a.destroyed.length)-Math.sign(t.destroyed.length)||
xe(a)-xe(t)||+(a.edit==="insert-front")-+(t.edit==="insert-front"))[0],_t=e=>xe(ut(e))/(e.isEstimate&&e.shape!=="lookup"?2:1),pt=({name:e,location:t})=>JSON.stringify([t,e.replace(/^(module\.[^.]+\.)+(?=(var|local|data)\.)/,
"")]);function mt(e){let t=new n.E,a=new Map;for(let s of e){let i=s.lists.filter(({location:o})=>o).map(pt);for(let o of[s.hits[0].declaration,...i])t.join((0,n.y)(a,o,()=>s),s)}let r=new Map(e.map(s=>[
s,_t(s)]));return t.split(e).map(s=>s.sort((i,o)=>(r.get(o)??0)-(r.get(i)??0)))}function Za(e,t){let a=t.find(({dir:r,isReusable:s,isExample:i})=>s&&!i&&r===e[0].hits[0].dir);return a?{risks:[{...e[0],
root:a,environment:{name:void 0,files:[]},hasAddresses:!1,keys:[]}],inExamples:e}:{risks:e,inExamples:[]}}function ft(e,t=[]){let a=mt(e.filter(({root:i})=>!i.isExample)).map(i=>({risks:i,inExamples:[]})),
r=new Map(a.flatMap(i=>i.risks.flatMap(({hits:o})=>o.map(({declaration:l})=>[l,i])))),s=[];for(let i of e.filter(({root:o})=>o.isExample))(r.get(i.hits[0].declaration)?.inExamples??s).push(i);return[...a,
...mt(s).map(i=>Za(i,t))]}var Xa={destroys:"destroys","may-replace":"rewrites or replaces",rewrites:"rewrites"};function gt({destroyed:e,endangered:t,rewritten:a}){return e.length?["destroys",e]:t.length?
["may-replace",t]:["rewrites",a]}function X({isEstimate:e},t){let[a,r]=gt(t),s=a==="destroys"&&/^(remove|drop)/.test(t.edit),i=a==="rewrites"?r.map(()=>({type:""})):r,o=lt(i,s?"other resource":"resour\
ce");return n.o`${(0,n.p)(Xa[a])} ${(0,n.p)(e?"about ":"")}${o}${(0,n.p)(a==="rewrites"?" in place":"")}`}var ht=e=>Array.from((0,n.w)(e.flatMap(({lists:t})=>t),pt).values(),([t])=>t);function bt(e){let t=(0,n.w)(
e.flatMap(a=>a.outcomes),({edit:a})=>a);return Array.from(t,([a,r])=>({edit:a,destroyed:Math.max(...r.map(({destroyed:s})=>s.length)),rewritten:Math.max(...r.map(({endangered:s,rewritten:i})=>s.length+
i.length))}))}var vt=e=>/^module\.[^.]+(\.module\.[^.]+)*/.exec(e)?.slice(0,1)??[];function Ya(e,t){let a=(0,n.w)(e,({root:r,environment:s})=>`${r.dir}\0${s.name}`);return Array.from(a.values(),r=>({root:t(
r[0].root.dir),environment:r[0]?.environment.name,calls:(0,n.z)(r.flatMap(({hits:s})=>s.flatMap(({block:i})=>vt(i))))}))}function ze({block:e,argument:t,dependence:a,effect:r,location:s,formula:i}){let o=n.o`${e}${i?
n.o`, ${i}`:[]}${s?n.o` (${(0,n.P)(s)})`:[]}${(0,n.p)(i?",":"")}`;if(a==="cut")return n.o`${o} is made only for the members at certain positions, so a new member can push another out.`;if(!t)return n.o`The keys of ${o} follow the order of the list, and an object whose key changes is built anew.`;
let l={shift:"is read by position",pick:"takes the member at a fixed position",derived:"is computed from a position or from the number of members"}[a==="rekey"?"shift":a],c={replaces:"a change to it r\
eplaces the object",updates:"a change to it is made in place",unknown:"whether a change to it replaces the object is not known"}[r];return n.o`The ${t} of ${o} ${(0,n.p)(l)}, and ${(0,n.p)(c)}.`}function yt(e){
let t=e.find(({isLive:r})=>r);if(!t)return[];let a=t.name.includes("terraform_remote_state")?"comes from another root's state":"is looked up live";return n.o` ${t.name}${t.location?n.o` (${(0,n.P)(t.location)})`:
[]} ${(0,n.p)(a)}, so this can happen with no commit at all.`}function er({cause:e,hits:[t],members:a,root:r,ranges:s,shape:i},o){let l=r.isReusable?n.o`In each root that calls the module, ${o}`:n.o`${o}`;
if(e==="positional-pick")return n.o`Name the ${(0,n.p)(t.dependence==="cut"?"members":"value")} that you mean instead of a position.${De(o)}`;let c=i==="lookup"?(0,n.p)("Write today's members down in \
place of the lookup. "):[];if(t.isForeign)return n.o`${c}The module is not yours to edit, so keep the order of the list. After an edit that shifts it, ${l} writes the moves that keep the objects.`;if(e===
"derived-value")return n.o`${c}Pin today's values: stable keys alone do not help. ${l} writes the pins.`;let d=a.length>1&&a.every(Boolean)?(0,n.s)(a):(0,n.p)("name or zone");return n.o`Key by ${d} with ${"\
for_each"}${(0,n.p)(s.length?", and pin today's ranges":"")}. ${l} writes the change and its ${"moved"} blocks.`}function wt({risks:e},t){let[a]=e,r=ut(a),[s]=gt(r),i=ht(e),[o]=a.hits,l=e.filter(b=>b.
lists[0].name===a.lists[0].name),c=e.flatMap(({hits:b})=>b).filter(({dependence:b,effect:v,location:x,formula:$})=>b==="derived"&&v==="replaces"&&x?.line!==o.location?.line&&($||o.dependence!=="derive\
d")),d=[...(0,n.w)(c,({location:b})=>b&&(0,n.P)(b)).values()].slice(0,2),u=({outcomes:b})=>b.find(v=>v.edit==="append"&&!Z(v)),_=e.find(b=>!l.includes(b)&&u(b)),g=_&&u(_),p=a.lists.slice(1).map(({name:b})=>b),
m=Te(t(a.root.dir),a.root,a.environment),h=b=>a.hasAddresses?b.map(({address:v})=>v):[],k=a.outcomes.filter(b=>!Z(b)),w=k.find(b=>b.edit==="remove-first"&&b!==r);return(0,n.R)({id:(0,n.M)("source",e.map(
({hits:b})=>b[0].declaration).sort()[0]??""),cause:a.cause,confidence:s==="destroys"&&!a.isEstimate?"certain":"likely",isLatent:!0,cost:_t(a),title:D(n.o`${le(a,r.edit)} ${X(a,r)}`),explanation:[...ze(
o),...d.flatMap(([b])=>n.o` ${ze(b)}`),...w?n.o` ${D(oe(a,w.edit)[0])} ${X(a,w)}.`:[],...p.length?n.o` Each edit was made to ${(0,n.s)(p)} too.`:[],...nt(l),..._&&g?n.o` Even ${le(_,"append")} ${X(_,g)}.`:
[],...yt(i),...a.isEstimate?(0,n.p)(" The source does not give all members, so stand-ins were counted."):[]],because:k.map(b=>({rule:b.edit,rank:"experiment",sentence:D(n.o`${le(a,b.edit)} ${X(a,b)}.`)})),
hazards:ct(r.destroyed),remedy:er(a,m),triggers:(0,n.z)(i.map(({name:b})=>b)),blocks:(0,n.z)(e.flatMap(({blocks:b})=>b)),avoidable:h(r.destroyed),altered:h([...r.endangered,...r.rewritten]),keys:a.cause===
"index-shift"?a.keys:[],forecasts:a.hasAddresses?a.outcomes.map(({edit:b,destroyed:v})=>({edit:D(le(a,b)),destroys:h(v)})):[],locations:(0,n.Q)([...i.map(({location:b})=>b),...e.flatMap(({hits:b})=>b.
map(({location:v})=>v))]),risk:{lists:i,edit:D(oe(a,r.edit)[0]),loss:D(X(a,r)),severity:s,isEstimate:a.isEstimate,command:m,reaches:Ya(e,t),tried:bt(l)}})}function kt(e,t,a,{guide:r,command:s,root:i},o=[]){
let{matching:l}=e,{cause:c,confidence:d,origins:u}=t,[_]=u,g=(0,n._a)(e,(0,n.ja)(t)),p=(0,A.h)(l,_,r),m=u.flatMap(({series:M,slot:B})=>M?.olds.flatMap(n.aa)??B??[]),h=(0,n.z)(m.map(({block:M})=>M)),k=r?.
locate(_.series?.block??_.slot?.block??"",_.path&&String(_.path[0])),w=k?n.o` (${(0,n.P)(k)})`:[],b=[_.slot?.key,_.slot?.module.key].find(M=>typeof M=="string"),v=(_.series&&g.get(_.series)?.olds[0])??
b,x={"remove-first":n.o`removing ${v??(0,n.p)("the first member")} from ${p.text}`,"insert-first":n.o`adding a member at the front of ${p.text}`,append:n.o`adding or removing any member through ${p.text}`,
"new-first":n.o`a new first member ${_.left?n.o`of ${_.left.block}`:n.o`of ${p.text}`}`},[$]=t.forecasts.toSorted((M,B)=>(0,n.N)(B.destroys)-(0,n.N)(M.destroys)),z=n.o`The ${(0,n.La)(_.path??[])} of ${(0,n.s)(
h)}${w}`,[y,...S]=o,T=y?ht(o):[{name:p.lookup??p.names[0]??h[0]??"",location:k,isLive:!!p.lookup}],O=y?nt([y,...S]):h.some(M=>a.has(M))?it:ar(l,t),W=o.flatMap(({hits:M})=>M).find(({dependence:M})=>M===
"derived"),ra=o.some(({ranges:M})=>M.length)?(0,n.p)(" Its ranges are computed, and have to be pinned."):[],We=Te(i??"."),Y,ee;c==="index-shift"?(Y=n.o`${(0,n.s)(h)} ${(0,n.p)(h.length===1?"is":"are")} addressed by position${w}, and the objects differ.${ra}${O}`,
ee=(0,A.g)(l,t,g,p,s)):c==="derived-value"?(Y=W?n.o`${ze(W)}${O}`:n.o`${z} looks computed from ${(0,n.p)($?.edit==="append"?"the number of members":"each member's position")}.${O}`,ee={remedy:n.o`Pin today's ranges. ${We} does that, with a plan that changes nothing.`}):
(Y=n.o`${z} takes whatever comes first.${y?O:[]}`,ee={remedy:_.left?n.o`Pick by key: ${`${_.left.address}.id`}.`:(0,n.p)("Name the value that you mean, instead of its position.")});let Fe=d==="likely"&&
c==="index-shift",G=$?.destroys.length?rr($.edit,$.destroys,Fe):void 0;return(0,n.R)({cause:c,confidence:c==="derived-value"&&W?"certain":d,isLatent:!0,cost:(0,n.N)($?.destroys??[]),title:$&&G?D(n.o`${x[$.
edit]} ${G}`):n.o`${(0,n.s)(h)} ${(0,n.p)(h.length===1?"follows":"follow")} position`,explanation:[...Y,...yt(T)],hazards:ct($?.destroys??[]),triggers:p.names,blocks:h,avoidable:(0,n.O)($?.destroys??[]),
keys:(0,A.j)(l,g),forecasts:t.forecasts.map(({edit:M,destroys:B})=>({edit:D(x[M]),destroys:(0,n.O)(B)})),locations:(0,n.Q)([k,...h.map(M=>r?.locate(M)),...T.map(({location:M})=>M)]),...ee,risk:{lists:T,
edit:$?D(x[$.edit]):(0,n.p)("Any but at the end"),loss:D(G??(0,n.p)("ranges move")),severity:G&&!Fe?"destroys":G||c==="derived-value"?"may-replace":"rewrites",isEstimate:!1,command:We,reaches:i?[{root:i,
environment:void 0,calls:(0,n.z)(h.flatMap(vt))}]:[],tried:y?bt(o):t.forecasts.map(({edit:M,destroys:B})=>({edit:tr[M],destroyed:B.length,rewritten:0}))}})}var tr={"remove-first":"remove-first","inser\
t-first":"insert-front","new-first":"insert-front",append:"append"};function ar(e,{origins:t}){let{configuration:a,kind:r}=e.plan,s=t.flatMap(({series:c})=>c??[]),i=c=>c.role==="range"&&(0,n.H)(c.sample.
type).kind==="subnet"&&!a.isWrittenOut(c.olds[0]??"")&&(r==="state"||e.columnSources(c).some(d=>d.kind==="local")),o=s.some(c=>e.repetitionSources(c).some(({value:d})=>Array.isArray(d))),l=[...s.flatMap(
c=>e.columns(c)).some(i)?["a range is computed from the list's length"]:[],...o?[]:["the members are sorted"]];return(0,n.p)(l.length?` An edit at the end moves nothing, unless ${l.join(" or ")}, whic\
h this evidence does not show.`:" Safe today: adding a member at the end, and removing the last one, unless the code sorts the list.")}var rr=(e,t,a)=>n.o`${(0,n.p)(a?"rewrites or replaces up to":"des\
troys")} ${lt(t,e==="remove-first"?"other resource":"resource")}`,$t=/shiftguard:ignore(?![\w-])[ \t:]*(.*?)\s*(\*\/)?$/m,xt=class{constructor(e){this.tree=e}tree;texts=new Map;spans=new Map;locationOf({
path:e,offset:t}){return{file:this.tree.workTree.nameOf(e),line:this.textAt(e).slice(0,t).split(`
`).length}}at(e){for(let{path:t,offset:a}of e){let r=(0,n.y)(this.spans,t,()=>this.read(t)).find(({start:s,end:i})=>s<=a&&a<i);if(r)return{location:r.location,reason:r.reason}}}textAt(e){return(0,n.y)(
this.texts,e,()=>this.tree.read(e)?.text??"")}read(e){let t=this.textAt(e),a=$t.test(t)&&!/\.(json|ya?ml)$/.test(e)?this.tree.parser.parse(t,e):void 0;if(!a||"errorAt"in a)return[];let r=this.tree.parser.
tokens(t);return r.flatMap((s,i)=>{let o=s.isComment?$t.exec(s.text)?.[1]:void 0;if(o===void 0)return[];let l=t.lastIndexOf(`
`,s.start)+1,c=t.slice(l,s.start).search(/\S/),d=c<0?r.slice(i).find(({isComment:g})=>!g)?.start:l+c,u=d===void 0?void 0:sr(a,d),_=this.locationOf({path:e,offset:s.start});return u?[{start:u.start,end:u.
end,location:_,reason:o}]:[]})}};function sr(e,t){let a=({start:o,end:l})=>o<=t&&t<l,r=e.blocks.find(a),s=(r??e).attributes.find(a);if(!s||r&&!/^(locals|module)$/.test(r.type))return r;let i=(0,f.e)(s.
expr);return r?.type==="module"&&!i.some(({kind:o})=>o==="tuple"||o==="object")?r:i.flatMap(o=>o.kind==="object"?o.items:[]).filter(({value:o})=>o.kind==="tuple"||o.kind==="object").map(({key:o,value:l})=>({
start:o.start,end:l.end})).findLast(a)??s}var zt={variable:()=>{},object:()=>{}};function Mt(e,{keyOf:t}){let a=t.slice(0,5).map(({module:r,map:s})=>new f.t(e,r,zt).evaluate(s));return jt(Object.keys(
a.find(r=>(0,n.Kb)(r)&&Object.keys(r).length)??{}))}var jt=e=>(0,n.z)([...e.filter(t=>/(^|[^a-z])(?<!(non|pre).)(prod|live)/i.test(t)),...e]);function St({block:e}){let t=(0,f.f)(e,"default")?.expr,a=t&&
(0,f.i)(t);return a?.kind==="tuple"||a?.kind==="object"?!a.items.length:(0,f.m)(a)===null}var Ot=({name:e,block:t})=>/^var\.(create|enable)_|_enabled$/.test(e)&&(0,f.m)((0,f.f)(t,"default")?.expr)===!1,
ir=class{constructor(e,t,a,r,s=zt){this.tree=e,this.root=t,this.environment=a,this.usages=r,this.planned=s,this.facts={workspace:a.workspace??"default",...s,variable:i=>(0,n.y)(this.variables,i,()=>this.
variable(i)),object:(i,o)=>s.object(i,o)??(o.site.block.type==="data"?this.answer(o):void 0)}}tree;root;environment;usages;planned;facts;variables=new Map;answers=new Map;madeUp=new Set;isMadeUp(e){return this.
madeUp.has(e)}variable(e){let t=this.root.effective.sites.get(`var.${e}`),a=this.planned.variable(e),r=a===void 0?this.environment.values.get(e)?.value:a;if(!t||r!==void 0&&r!==n.Eb)return r;let{opens:s}=this.
environment;if(s==="switches"&&Ot(t))return!0;let i=r===n.Eb||!(0,f.f)(t.block,"default");if(!i&&!(s&&St(t)))return;let o=this.tree.usageOf(t.name,{module:this.root,calls:[]});if(!i&&!o.isMany)return;
this.madeUp.add(t);let l=(0,f.f)(t.block,"default")?.expr;return(l?.kind==="tuple"||l?.kind==="object")&&(o.isKeyed=l.kind==="object"),this.standIn(e,o,"",t)}standIn(e,t,a,r){let s=r&&(0,f.f)(r.block,
"type")?.expr;return C({name:e,type:s,usage:t,tag:a,choices:i=>Mt(this.tree,i)})}answer(e){let{scope:t,site:a,instance:r}=e;this.madeUp.add(a);let s=p=>(0,f.B)(t,a.block,r,p);if((0,n.L)(a.block.labels[0]??
"")&&a.block.labels[0]?.endsWith("zones"))return nr(s("filter"),this.usageAt(e));let{fields:i}=this.usageAt(e),o=()=>/subnet/.test(a.block.labels[0]??"")&&!/availability.zone|Name("|=)(?![^}]*\*)/.test(
P([s("filter"),s("tags")])),l=(0,n.y)(this.answers,a,()=>Object.fromEntries(Array.from(i,([p,m])=>[p,this.standIn(p==="ids"&&o()?"subnet_ids":p,m,"")]))),c=(0,f.A)(a.block),d=r.key!==void 0||t.address.
includes("["),u=()=>(0,n.G)(c.map(p=>P(s(p))).join()),_=(p,m)=>{let h=c.includes(p)?s(p):null;return h!==null&&h!==n.Eb?h:typeof l[p]!="string"||m.keyOf.length?(0,n.Wb)(l,p):this.standIn(p,m,d?u():(0,n.G)(
a.name))},g=new Map;return(0,n.Nb)(i.keys(),p=>(0,n.y)(g,p,()=>_(p,i.get(p))))}usageAt({scope:e,site:t}){return(0,n.y)(this.usages,t,()=>{let a=this.tree.usageOf(t.name,{module:t.module,calls:e.calls});
return(0,f.h)(t.block)?a.member??F():a})}};function nr(e,{fields:t}){let a=(Array.isArray(e)?e:[]).find(o=>(0,n.Kb)(o)&&o.name==="zone-name"),r=(0,n.Kb)(a)?a.values:void 0,s=Math.max(3,...Array.from(t.
values(),({highest:o})=>o+1)),i=Array.isArray(r)&&(0,n.Rb)(r)&&!String(r).includes("*")?r.map(String).sort(n.D):[..."abcdefgh".slice(0,s)].map(ye);return{names:i,zone_ids:i.map(o=>`${o}-id`)}}var Me=/^terraform\.tfvars(\.json)?$|\.auto\.tfvars(\.json)?$/,
or=/^(common|globals?|shared|defaults?|base)\./,lr=6;function cr(e,t){let a=t.flatMap(r=>Array.from((0,f.x)(e,r)??[],([s,i])=>[s,{value:i,path:r}]));return new Map(a)}function At(e,t){let a=e.workTree.
list(t).filter(s=>Me.test(s)),r=s=>Number(s.includes(".auto."));return a.sort((s,i)=>r(s)-r(i)).map(s=>(0,q.join)(t,s))}var dr=(e,t)=>e.flatMap((a,r)=>/^--?var-file=(.*)/s.exec(a)?.[1]??(/^--?var-file$/.
test(e[r-1]??"")?a:[])).map(a=>(0,q.resolve)(t,a));function ce(e,t,a){let r=a.map(o=>(0,q.relative)(t.dir,o).split(q.sep).join("/")),s=a.at(-1),i=s&&(0,q.basename)(s).replace(/\.tfvars(\.json)?$/,"");
return{name:s&&(/^(terraform|variables|vars|values|inputs)$/.test(i??"")?(0,q.basename)((0,q.dirname)(s)):i),values:cr(e,[...At(e,t.dir),...a]),files:r}}function qt(e,t,a,r){let s=a.filter(p=>or.test(
(0,q.basename)(p))),i=a.filter(p=>!s.includes(p)),o=ce(e,t,s),l=ur(e,t,o),c=i.map(p=>{let m=ce(e,t,[...s,p]),h=(l.find(({name:k})=>k===m.name)??l[0])?.workspace;return{...m,...h&&{workspace:h}}}),d=[...o.
values].some(([p,{value:m,path:h}])=>typeof m=="object"&&Me.test((0,q.basename)(h))&&c.every(({values:k})=>k.get(p)?.path!==h)),u=c.length?[...c,...d?[o]:[]]:l.length?l.map(p=>({...o,...p})):[o],[_]=u;
if(u.some(({values:p})=>p.size))return u;let g=[...t.sites.values()].filter(({block:p})=>p.type==="variable");return r&&g.some(Ot)?[...u,{..._,opens:"switches"}]:g.some(St)?[...u,{..._,opens:"lists"}]:
u}function ur(e,t,{values:a}){let r=e.usageOf("terraform.workspace",{module:t,calls:[]}),s=new f.t(e,t,{variable:o=>a.get(o)?.value,object:()=>{}}),i=r.prefix?.module===t?s.evaluate(r.prefix.expr):"";
return jt([...Mt(e,r),...r.equals]).slice(0,lr).map(o=>({name:o,workspace:typeof i=="string"&&!o.startsWith(i)?i+o:o}))}var je=({file:e,block:t})=>({path:e.path,offset:t.start}),Se=e=>e.findLast(({module:t})=>!t.
isDownloaded);function Oe({entrance:e,path:t,value:a,scope:r},s){let i=r.calls.map(({name:c})=>c).join("."),o=(0,f.s)(e)?(0,n.T)(i,e.name):(0,f.H)(e,a,r)[0]?.name??"a list",l=c=>String(c).includes(ae)||
s&&typeof c=="number"?"[*]":/^[a-z_][\w-]*$/i.test(String(c))?`.${c}`:`[${JSON.stringify(c)}]`;return o+t.map(l).join("")}function _r(e,t,a,r){let{entrance:s,path:i,scope:o}=t;if(!(0,f.s)(s)){let _=(0,f.H)(
s,t.value,o)[0]?.file,g=pr(s,t,r);return[...g?Et(e,g,i):[],..._?[{path:_.path,offset:s.start}]:[]]}let l=Se([...o.calls,s]);if(Q(t))return l?[je(l)]:[];let[c=""]=s.block.labels,d=a.values.get(c),u=((0,f.f)(
s.block,"default")??s.block).start;return[...d?Et(e,d.path,[c,...i]):[],...l?[{path:l.file.path,offset:u}]:[]]}function pr(e,{scope:t},a){let[r]=e.kind==="call"?e.args:[],[s]=(r&&(0,f.l)(r,"file"))??[],
i=s&&t.evaluate(s);return typeof i=="string"?(0,Zt.resolve)(a,i):void 0}function Et(e,t,a){let r=e.read(t)?.text;if(r===void 0)return[];let s=0;for(let[i,o]of a.filter(l=>typeof l=="string").entries()){
let l=new RegExp(`(^[ \\t-]*|[{,] *)(?="?${o.replace(/\W/g,"\\$&")}"?[ \\t]*[=:])`,"gm"),c=[...r.slice(s).matchAll(l)],[d]=i?c:c.sort((u,_)=>u[0].length-_[0].length);d&&(s+=d.index+d[0].length)}return[
{path:t,offset:s}]}function R(e,t){let[a,...r]=e;return a?[{cause:a.cause,confidence:a.confidence,origins:[a,...r],avoidable:[],altered:[],intended:[],pins:[],forecasts:t}]:[]}var mr=class{constructor(e){
this.matching=e}matching;users;forces(e,t){return this.matching.forces(e,t)||be(e,String(t[0]))!=="updates"&&!(0,n.Fa)(t)}withDependents(e){if(!this.users){this.users=new Map;for(let a of this.matching.
plan.slots)for(let{path:r,target:s}of this.matching.links.from(a))(this.matching.forces(a.type,r)||this.forces(a.type,r)&&typeof r.at(-1)=="string")&&(0,n.x)(this.users,s,a)}let t=new Set(e);for(let a of t)
for(let r of this.users.get(a)??[])t.add(r);return t}removingFirst(e,t){let a=this.replaced(t,1),r=e.flatMap(({olds:i})=>(0,n.aa)(i.at(-1))),s=this.withDependents(e.flatMap(({olds:i})=>(0,n.aa)(i[0])));
return[...this.withDependents([...a,...r])].filter(i=>!s.has(i))}insertingFirst(e){return[...this.withDependents(this.replaced(e,-1))]}replaced(e,t){return[...e].flatMap(([a,r])=>{let s=r.filter(({sample:i,
path:o})=>this.forces(i.type,o));return a.olds.flatMap((i,o)=>{let l=s.filter(({olds:d})=>d[o]!==d[o+t]),c=l.length?(0,n.$)(i):void 0;return l.flatMap(({part:d})=>c?.get(d)??[])})})}};function fr(e,t,a){
let r=a.olds,[s]=r,{configuration:i}=e.plan;for(let o of Object.keys(i.argumentsOf(s.block)).filter(l=>e.forces(s.type,[l]))){let l=i.argumentSources(s,o);if(l.some(({kind:h})=>h==="position"||h==="ea\
ch"))continue;let c=e.links.from(s).find(({path:h})=>h.length===1&&h[0]===o)?.target,d=c&&e.seriesOf(c),u=l.filter(h=>(0,n.Qa)(h)===c?.block),_=d&&!d.positionOf&&d.olds[0]===c&&c?.key!==void 0&&u.length>
0&&u.every(({rest:h})=>!h.startsWith('["'))&&!l.some(({value:h,kind:k})=>typeof h=="string"||k==="local"),g=l.find(h=>/^(\.\w+)?\[0\]/.test(h.rest)&&gr(e,h)>1);if(!_&&!g)continue;let p=g?.kind==="look\
up"?(0,n.fc)(e.plan,[g])[0]:void 0,m={cause:"positional-pick",confidence:"likely",slot:s,path:[o],sources:g?[g]:l,lookup:p,..._&&{left:c}};return R([m],[{edit:"new-first",destroys:[...t.withDependents(
r)]}])}return[]}function gr(e,t){let a=/^\.(\w+)/.exec(t.rest)?.[1],r=t.kind==="lookup"?(0,n.fc)(e.plan,[t])[0]?.values:t.value;return(0,n.wa)(a?(0,n.ta)(r,a):r).length}var hr=/^(input|triggers|triggers_replace|keepers)$/;
function br(e,t,a){let r=new Map(a.map(d=>[d,e.columns(d).filter(u=>Nt(e,d,u))])),s=d=>{let u=r.get(d)??[];return u.some(({sample:_})=>(0,n.H)(_.type).kind==="subnet")?0:u.length?1:2},i=a.toSorted((d,u)=>s(
d)-s(u)),o=[...r.values()].flat();if(!o.length)return[];let l=o.some(({sample:d,path:u})=>e.forces(d.type,u)||be(d.type,String(u[0]))==="replaces")?"certain":"likely",c=i.map(d=>({cause:"index-shift",
confidence:l,series:d,sources:(r.get(d)??[]).flatMap(u=>e.columnSources(u))}));return R(c,[{edit:"remove-first",destroys:t.removingFirst(a,r)},{edit:"insert-first",destroys:t.insertingFirst(r)}])}function Nt(e,t,a){
let{sample:r,path:s,role:i,olds:o,targets:l}=a;if(i==="flag"||new Set(o).size<2||i!=="zone"&&i!=="range"&&(0,n.Na)(o)||l?.some(w=>w&&e.positionalEntry(w)))return!1;let{configuration:c}=e.plan,{kind:d,
identity:u=[]}=(0,n.H)(r.type),_=String(s[0]),g=d!=="subnet"&&!u.includes(_)&&(i==="zone"||/subnet/.test(_));if(!c.declares(r.block)){let w=i==="name"||u.includes(_)||hr.test(_);return g?d!=="server"&&
new Set(o).size===o.length:w}if(!Object.hasOwn(c.argumentsOf(r.block),_))return!1;let p=e.columnSources(a),m=e.repetitionSources(t),h=m.some(({value:w,kind:b})=>b!=="resource"&&(w===void 0||typeof w==
"object"));if(g)return(0,n.H)(r.type).loss!==void 0||h&&new Set(o).size===o.length;if(i==="range")return!Wt(e,a)||m.some(w=>typeof w.value=="object");if(p.some(({value:w})=>typeof w=="object")||typeof r.
key=="string")return!(0,n.Fa)(s)||h;let k=p.some(({value:w})=>w===void 0);return i==="other"?k&&h&&d!=="server":k?!(0,n.Fa)(s)||h:!p.length}var Wt=(e,t)=>!t.olds.some(a=>e.plan.configuration.isWrittenOut(
a))&&e.columnSources(t).every(({value:a})=>typeof a!="object"&&a!==void 0);function vr(e,t,a){if(a.olds[0]?.key===void 0)return[];let r=({role:s,path:i,part:o,olds:l,sample:c})=>s==="range"&&!(0,n.Fa)(
i)&&!o.endsWith("]")&&(0,n.H)(c.type).kind!==void 0&&l.every(d=>(0,n.la)(d)&&!e.plan.configuration.isWrittenOut(d));return e.columns(a).filter(r).flatMap(s=>{let i=yr(e,a,s),{slots:o,shared:l,counted:c}=i,
{sample:d,path:u}=s,_={cause:"derived-value",confidence:"likely",series:a,slot:o[0],path:u,sources:l.length?l:c},g=p=>t.forces(d.type,u)?[...t.withDependents(p)]:[];if(!a.positionOf){let p=()=>[{edit:"\
remove-first",destroys:g(o.slice(1))},{edit:"insert-first",destroys:g(o)}];return kr(i)?R([_],p()):[]}return wr(i)?R([{..._,motion:"slides"}],[{edit:"append",destroys:g(o)}]):$r(e,i)?R([_],[]):[]})}function yr(e,t,a){
let r=t.olds.map((p,m)=>({slot:(0,n.$)(p).get(a.part),range:(0,n.la)(a.olds[m])})).sort((p,m)=>Number((p.range?.start??0n)-(m.range?.start??0n))),[s,i]=[r.map(({slot:p})=>p),r.map(({range:p})=>p).filter(
n.B)],[o]=i,l=(0,n.z)(i.slice(1).map(({start:p},m)=>p-(i[m]?.start??0n))).length<=1,c=o&&l?Number((o.start-(0,n.$a)(e,s[0],a.path).start)/(0,n.oa)(o)):void 0,d=e.plan.configuration.argumentSources(a.sample,
a.path[0]??""),u=e.repetitionSources(t).filter(n.Ra),_=e.columns(t).filter(({role:p})=>t.positionOf&&p==="zone").flatMap(p=>e.columnSources(p)),g=new Set([...u,..._.filter(({kind:p})=>p==="local")].map(
n.Pa));return{series:t,column:a,slots:s,start:c,read:d,counted:u,shared:d.filter(p=>g.has((0,n.Pa)(p)))}}function wr({shared:e,slots:t,start:a=0}){let r=({value:s})=>typeof s=="number"||Array.isArray(
s)&&s.every(i=>typeof i=="string");return e.some(r)||e.length>0&&t.length>1&&[1,2,3].includes(a/t.length)}function kr({slots:e,start:t,read:a,counted:r,shared:s}){if(e.length<2||t===void 0||(0,n.xc)(a,
r))return!1;let i=a.some(({name:c})=>c==="each.value"),o=a.some(({kind:c,name:d})=>c==="local"&&/cidrs|ranges|subnets/.test(d)),l=t===0||a.some(c=>c.kind!=="each"&&!s.includes(c));return s.some(({value:c})=>c!==
void 0||l)||i&&!o&&r.some(({value:c})=>Array.isArray(c))}var $r=(e,{series:t,column:a,slots:r,read:s})=>r.length>1&&s.some(({kind:i})=>i==="position")&&Wt(e,a)&&!e.columns(t).some(i=>Nt(e,t,i));function xr(e){
let t=new mr(e),a=e.series.filter(({olds:r})=>r.length>0);return[...(0,f.K)(e).flatMap(r=>br(e,t,r.filter(({olds:s})=>s.length>1))),...a.flatMap(r=>vr(e,t,r)),...a.filter(({olds:r})=>r.every(n._)).flatMap(
r=>fr(e,t,r))]}var zr=/^(name|az|zone|availability_zone|id|key|\w+_name)$/;function Mr(e){let t=ne(e),a=i=>{let[o]=typeof i=="object"?[]:N(i);return o&&o.length<=120&&!se(o)?(0,f.C)(o)[0]?.address??o:
void 0},r=t[0]?.[1],s=(0,n.Kb)(r)?Object.keys(r).filter(i=>zr.test(i)):[];return[t.map(([i,o])=>a(i??o)),...s.map(i=>t.map(([,o])=>(0,n.Kb)(o)?a(o[i]):void 0))].find(i=>i.every(Boolean)&&(0,n.A)(i))??
t.map(()=>{})}function jr(e,t,a){return e.flatMap(r=>{let s=a.instancesOf(a.today,r)??[],i=s.length===t.length&&t.every(Boolean)&&!r.site.module.isDownloaded,o=l=>s.every((c,d)=>d===l||![...r.effects.
keys()].some(u=>j(c,u)===`"${t[l]}"`));return i&&t.length<=100&&t.every((l,c)=>o(c))?s.map(({address:l},c)=>[l,t[c]]):[]})}var Sr=/passw|secret|token|credential|private_key|api_?key/i;function Or(e,t){
let{tree:a,acceptances:r,root:s,environment:i,isMadeUp:o,hides:l}=t;if(e.outcomes.every(Z)||e.lists.every(Ar))return;let c=y=>+!e.forcing.includes(y),d=e.lists.map(y=>({list:y,name:Oe(y,o(y)),places:_r(
a,y,i,s.module?.dir??s.dir)})).sort((y,S)=>c(y.list)-c(S.list)||Ft(y.list,y.name)-Ft(S.list,S.name)),u=({declared:y})=>r.at([...y.calls,y.site].filter(({module:S})=>!S.isDownloaded).map(je)),_=e.evidence.
filter(({isWeak:y})=>!y).sort(qr),g=_.filter(y=>!u(y)),p=r.at(d.flatMap(({places:y})=>y))??(g.length?void 0:u(_[0]));if(p)return p;let{list:m,name:h}=d[0],{isEstimate:k}=e,w=Sr.test(h.split(".").at(-1)??
""),b=Mr(m).map(y=>y&&!o(m)&&!w&&!l(y)?y:void 0),v=g.map(y=>Er(y,t)),x=e.outcomes.flatMap(({destroyed:y,endangered:S,rewritten:T})=>[...y,...S,...T]),$=d.map(({list:y,name:S,places:[T]})=>({name:l(S)&&
y.path.length?Oe({...y,path:[]},!1):S,location:T&&r.locationOf(T),isLive:Q(y)})),z=new Set(v.filter(({effect:y})=>y===v[0].effect).map(({dependence:y})=>y));return{root:s,environment:{name:i.name,files:i.
files,...i.workspace&&{workspace:i.workspace}},cause:z.has("shift")||z.has("rekey")?"index-shift":z.has("derived")?"derived-value":"positional-pick",lists:$,shape:Q(m)?"lookup":typeof m.value=="number"?
"number":(0,n.Jb)(m.value)?"set":(0,n.Kb)(m.value)?"map":"list",members:b,isEstimate:k,hits:v,blocks:(0,n.z)([...g.map(({declared:y})=>y),...e.driven].map(({block:y})=>y)),ranges:Wr(e,t.trials),keys:jr(
e.driven,b,t.trials).filter(([y])=>!se(y)),outcomes:e.outcomes,hasAddresses:!k&&x.every(({address:y})=>!se(y)&&!l(y))}}var Ar=e=>I(e)===1&&e.scope.caller!==void 0&&/(^|\.)var\.[\w-]+$/.test(Oe(e,!1));
function Ft({value:e},t){if(typeof e=="number")return 3;let a=Object.values(e);return re(t)||a.every(Ve)?0:a.every(K)?2:1}function qr(e,t){let a=({declared:{type:s},effect:i,dependence:o})=>["updates",
"unknown","replaces"].indexOf(i)*10+(/subnet(work)?$/.test(s)?6:/_(instance|server|machine)(_v\d)?$/.test(s)?4:(0,n.H)(s).loss?2:0)+ +(o!=="pick"&&o!=="cut"),r=({declared:{type:s},argument:i=""})=>(0,n.H)(
s).identity?.includes(i)?1:-+(i==="description");return a(t)-a(e)||(0,n.D)(e.declared.block,t.declared.block)||r(t)-r(e)}function Er({declared:e,dependence:t,argument:a,effect:r},{tree:s,acceptances:i,
root:o}){let{site:l,calls:c,block:d,type:u}=e,_=[...c,l],g=Se(_),p=x=>(0,f.h)(x.block)?.name==="for_each"||ke({site:x,calls:[]}),m=t!=="pick"&&Se(_.filter(p))||g,h=g===l?m:g,k=g===l&&a?(0,f.f)(l.block,
a):void 0,[w,b]=k?[l,k]:[h,h&&((0,f.h)(h.block)??h.block)],v=h?.module.dir??o.dir;return{block:d,declaration:`${s.workTree.nameOf(v)}:${h?.name??""}`,dir:v,location:w&&b&&i.locationOf({path:w.file.path,
offset:b.start}),isForeign:g!==l&&u!=="",formula:t==="derived"&&k?Nr(l,k.expr):void 0,dependence:t,argument:a,effect:r}}function Nr({file:e},t){let a=(0,f.e)(t).every(i=>i.kind!=="template"&&!(i.kind===
"literal"&&typeof i.value=="string"&&!K(i.value))),r=(0,f.e)(t).some(i=>i.kind==="call"&&/^(cidr|index$)/.test(i.name)),s=(0,f.p)(e,t);return a&&r&&!/#|\/[/*]/.test(s)&&s.length<200?s.replace(/\s+/g,"\
 "):void 0}function Wr({evidence:e,lists:t},a){let r=new Set(t.flatMap(({value:s})=>N(s)));return(0,n.z)(e.filter(({isWeak:s})=>!s).map(({declared:s})=>s)).flatMap(s=>{let i=a.instancesOf(a.today,s)??
[],o=l=>i.every(c=>K(c.argument(l))&&!N(c.argument(l)).some(d=>r.has(d)))&&(0,n.A)(i.map(c=>j(c,l)))&&(i.length>1||e.some(c=>c.declared===s&&c.argument===l));return[...s.effects.keys()].filter(o).map(
l=>({block:s.block,argument:l}))})}var de=e=>e.startsWith("?");function Tt(e,t,a){let r=e.instancesOf(e.today,a)??[],s=e.instancesOf(t,a),i={declared:a,before:r,after:s??r,gone:[],born:[],changed:[],isUnclear:!s},
o=new Map(i.after.map(l=>[l.address,l]));for(let l of r){let c=o.get(l.address);c||i.gone.push(l),o.delete(l.address);for(let d of c?a.effects.keys():[]){let[u,_]=[j(l,d),j(c,d)];u!==_&&(i.changed.push(
{argument:d,before:l,after:c}),i.isUnclear||=de(_)&&!de(u))}}return i.born=[...o.values()],i}var Dt=({argument:e,before:t,after:a})=>de(j(t,e))===de(j(a,e)),Ut=({before:e,after:t})=>e.length!==t.length,
Bt=e=>e.split(/[^\w./:-]+/);function Pt({argument:e,before:t,after:a}){let r=new Set(Bt(j(a,e)));return Bt(j(t,e)).every(s=>r.has(s))}function It({gone:e,born:t},a){let{argument:r}=a[0],s=l=>j(l,r),i=new Set(
[...a.map(({before:l})=>l),...e].map(s)),o=new Set([...a.map(({after:l})=>l),...t].map(s));return a.some(({before:l,after:c})=>i.has(s(c))||o.has(s(l)))}var Fr=/zone|subnet|^location$|^datacenter$/,Rt=({
address:e})=>e.replace(/\d+/g,"");function Tr(e,t,a,r){let s=[...t].some(([_,{before:g,after:p}])=>V(_)===void 0?p.length>g.length:p.length<g.length&&p.length>0);if(!s&&a.every(_=>I(_)===1))return[];let i=new Set(
t.get("append")?.changed.map(({argument:_})=>_)),o=new Set(a.flatMap(({value:_})=>N(_))),l=[],c=t.get("insert-front"),d=c!==void 0&&c.gone.length>0&&!Ut(c);Dr(t)&&l.push({declared:e,dependence:d?"cut":
"rekey",argument:void 0,effect:"replaces",isWeak:!1});let u=[...t].flatMap(([_,g])=>Array.from((0,n.w)(g.changed.filter(Dt),({argument:p})=>p),([p,m])=>({edit:_,difference:g,argument:p,changed:m})));for(let[
_,g]of(0,n.w)(u,p=>p.argument)){let p=e.effects.get(_),[{changed:[m],difference:{before:h}}]=g,k=g.some(({difference:O,changed:W})=>It(O,W)),w=!i.has(_)&&g.some(({edit:O,changed:W})=>(O==="insert-fron\
t"||O==="swap")&&!W.every(Pt)),b=g.some(({changed:O})=>O.some(W=>N(W.after.argument(_)).length>1)),v=g.some(({changed:O})=>O.some(W=>Br(W,o)))&&!b;if(!k&&!w&&!v)continue;let x=new Set(h.map(O=>j(O,_))).
size>1,$=Pr(e,_),z=k||s&&(x||$),y=L(m.before)||s&&k&&Ur(m,o),S=z&&y&&!(v&&(!k||i.has(_)))?"shift":z||v?"derived":"pick",T=S==="pick"?$&&Ct(e,_)||!Ir(a,r,g.some(({edit:O})=>O==="remove-middle"))||!(p===
"replaces"||p==="unknown"&&/^(availability_)?zone$|^subnet_id$/.test(_)):!s&&Ct(e,_)||p!=="replaces"&&(!k||a.every(({value:O})=>typeof O=="number")||!s);l.push({declared:e,dependence:S,argument:_,effect:p,
isWeak:T})}return l}function Dr(e){let t=new Set(e.get("append")?.gone.map(({address:a})=>a));return[...e].some(([a,{gone:r,born:s}])=>{let i=new Set(s.map(Rt)),o=l=>i.has(Rt(l));return V(a)!==void 0?
r.length>s.length&&r.some(o):s.length>0&&r.some(l=>o(l)||!t.has(l.address))})}function Ur({argument:e,before:t},a){let r=j(t,e),s=[...a].filter(i=>/\D\D/.test(i)&&r.includes(i));return t.keys.some(i=>/(^|[-_.:/])\d+($|[-_.:/])/.
test(String(i)))&&s.some(i=>!t.address.includes(i))}function Br({argument:e,before:t,after:a},r){if(j(t,e).startsWith("?cidr"))return!0;let s=t.argument(e),i=a.argument(e);return K(s)&&K(i)&&!N(s).some(
o=>r.has(o)||Je(o))}function Pr({site:e},t){let a=(0,f.f)(e.block,t)?.expr;return a!==void 0&&(0,f.k)(a).includes("count.index")}function Ct({type:e},t){let{kind:a,identity:r=[]}=(0,n.H)(e);return Fr.
test(t)&&a!=="subnet"&&!r.includes(t)&&!(0,n.I)(e)}function Ir(e,t,a){return e.some(r=>{let{entrance:s,path:i}=r;if(typeof r.value=="number"||I(r)<2||!at(r,0).length||!(0,f.s)(s)&&(s.kind==="call"?s.name===
"split":!$e(s)))return!1;let o=(0,f.s)(s)?[s.block.labels[0],...i]:[];if(t)return a||o.some(c=>re(String(c))||/subnet/.test(String(c)));let l=ne(r).map(([,c])=>c);return!((0,f.s)(s)||s.kind==="call"?i.
length>0:s.parent!==void 0)||l.every(c=>Ve(c)||(0,n.la)(c)||typeof c=="object"||(0,f.C)(String(c)).length)})}function Rr(e){let t=new n.E,a=e.filter(({list:r})=>!Q(r));for(let r of(0,n.w)(a,({list:s})=>I(
s)).values())for(let s of(0,n.z)(r.flatMap(({shifted:i})=>[...i]))){let i=r.filter(({grown:d})=>d.has(s)).slice(0,1),o=r.filter(({grown:d,shifted:u})=>u.has(s)&&!d.has(s)),[l,...c]=[...i,...o];for(let d of c)
t.join(l,d)}return t.split(e)}function Cr(e,t){let a=new Set(t.filter(l=>Kr(e,l))),r=[...e.used].filter(l=>typeof l.value!="number"&&I(l)>1),[s,i]=[e.with(r,"rotate"),e.with(r,"insert-front")],o={likely:[],
possible:[]};for(let l of t){let c=a.has(l)||!r.length?[]:[s,i].map(d=>Tt(e,d,l));a.has(l)||c.some(Lr)?o.likely.push(l):c.some(({isUnclear:d,gone:u})=>d||u.length)&&o.possible.push(l)}return o}function Kr(e,t){
let a=e.instancesOf(e.today,t)??[],r=[...t.effects.keys()];for(let l of a)for(let c of r)j(l,c);let[s,i]=a;if(!s)return!1;if(a.some(({keys:l})=>l.some(c=>/^[1-9]\d*$/.test(String(c))))||L(s)&&ke(t))return!0;
let o=/subnet|network/.test(t.type)&&!/rule/.test(t.type)&&r.some(l=>K(s.argument(l)));return i?o:s.keys.some(l=>typeof l=="string"&&/(^|\D)0(\D|$)/.test(l))}function Lr(e){let{gone:t,born:a,changed:r}=e,
s=(0,n.w)(r.filter(Dt),({argument:i})=>i);return t.length>0&&a.length>0||[...s.values()].some(i=>!i.every(Pt)||It(e,i))}function Jr(e,t){let a=(e.instancesOf(e.today,t)??[]).slice(0,50),r=a.flatMap(s=>[
s.address,...[...t.effects.keys()].map(i=>j(s,i))]).join();return s=>typeof s.value=="number"?s.value===a.length:ne(s).slice(0,3).some(([i,o])=>(i?[i]:N(o).slice(0,20)).some(l=>l.length>1&&r.includes(
l)))}var Kt=({isWeak:e})=>!e,ue=({value:e})=>typeof e=="number",Gr=class{constructor(e,t,a,r){this.trials=e,this.blocks=t,this.isMadeUp=a,this.allowance=r}trials;blocks;isMadeUp;allowance;skipped=new Set;readers=new Map;dependents;exposures(e){
let t=Cr(this.trials,this.blocks.filter(({block:i})=>!e.has(i))),a=this.trials.steps,r=()=>(this.trials.steps-a)/this.allowance.steps,s=this.listsOf(t,r).flatMap(i=>{if(r()<1)return this.screened(i)??
[];for(let o of this.readers.get(i)??[])this.skipped.add(o);return[]});return Rr(s).flatMap(i=>{if(!i.some(({trial:_})=>_))return[];let o=i.map(({list:_})=>_).sort((_,g)=>Number(ue(_))-Number(ue(g))),
l=i.length>1?this.tried(o,et(o[0])):i[0]?.trial,c=i.filter(_=>_.trial?.evidence.some(({isWeak:g,effect:p})=>!g&&p==="replaces")).map(({list:_})=>_);if(!l?.evidence.some(Kt))return[];let d=s.filter(({grown:_})=>l.
evidence.some(({declared:g})=>_.has(g))),u=[...o,...d.map(({list:_})=>_)].some(this.isMadeUp);return[{...this.exposureOf(l),forcing:c,isEstimate:u}]})}listsOf({likely:e,possible:t},a){let r=new Set,s=o=>{
let l=Jr(this.trials,o);for(let c of this.trials.listsUsed(o))(0,n.x)(this.readers,c,o),l(c)&&r.add(c)};for(let o of e)a()<.5?s(o):this.skipped.add(o);for(let o of t)a()<.1&&s(o);let i=o=>(r.has(o)?0:
100)+Hr(o);return[...this.readers.keys()].sort((o,l)=>i(o)-i(l))}screened(e){let t=this.readers.get(e)??[],a=(0,n.G)(JSON.stringify([e.path,P(e.value),t.map(({block:_})=>_)])),r=(0,n.y)(this.allowance.
cleared,e.entrance,()=>new Set);if(r.has(a))return;let s=et(e),i=(..._)=>s.filter(g=>_.includes(g)),o=this.tried([e],i("insert-front","append")),l=[...o.differences.values()].flatMap(_=>[..._.values()]),
c=new Set(l.filter(({before:_,after:g})=>g.length>_.length).map(({declared:_})=>_));c.size&&(o=this.tried([e],i("insert-front","append","drop-last"),o));let d=Array.isArray(e.value)&&l.some(_=>_.isUnclear);
if(ue(e)?!c.size:!c.size&&!o.evidence.length&&!d){r.add(a);return}(d||o.evidence.some(({isWeak:_,dependence:g})=>!_||g==="pick"))&&(o=this.tried([e],s,o));let u=new Set(o.evidence.filter(({dependence:_})=>_!==
"pick").map(({declared:_})=>_));return{list:e,grown:c,shifted:u,trial:o.evidence.some(Kt)?o:void 0}}tried(e,t,a){let r=(0,n.z)(e.flatMap(l=>this.readers.get(l)??[])),s=new Map(a?.differences);for(let l of t.
filter(c=>!a?.edits.includes(c))){let c=this.trials.with(l==="swap"?e.filter(d=>!ue(d)):e,l);for(let d of r)(0,n.y)(s,d,()=>new Map).set(l,Tt(this.trials,c,d))}let i=e.some(this.isMadeUp),o=[...s].flatMap(
([l,c])=>Tr(l,c,e,i));return{lists:e,edits:t,differences:s,evidence:o}}exposureOf({lists:e,edits:t,differences:a,evidence:r}){this.dependents??=Ka(this.trials,this.blocks);let{dependents:s}=this,i=t.flatMap(
l=>{let c=[...a.values()].map(m=>m.get(l)),d=c.filter(({declared:m})=>r.some(h=>h.declared===m&&!h.isWeak)),u=d.filter(({isUnclear:m})=>m),_=({declared:m})=>r.some(h=>h.declared===m&&h.dependence==="p\
ick"),g=V(l)!==void 0;if(g&&(u.length===d.length||u.some(_)))return[];let p=La(l,e,g?c.filter(({isUnclear:m})=>!m):c,r,s);return u.length&&(g?!p.destroyed.length:Z(p))?[]:[p]}),o=[...a].filter(([,l])=>[
...l.values()].some(c=>Ut(c)&&c.before.some(L)));return{lists:e,evidence:r,outcomes:i,driven:o.map(([l])=>l)}}};function Hr({entrance:e,path:t}){let a=t.length;for(let r=(0,f.s)(e)?void 0:e.parent;r;r=
r.parent)a++;return a}var Qr=5,Vr=class{constructor(e,t,a){this.tree=e,this.module=t,this.facts=a,this.today=this.start((r,s,i)=>(!(0,f.s)(r)&&r.kind==="call"&&r.name==="sensitive"&&this.marked.push(s),
this.watcher.watch(r,s,i,o=>this.used.add(o))))}tree;module;facts;today;marked=[];used=new Set;steps=0;watcher=new Ia;with(e,t){let a=e.toSorted((s,i)=>i.path.length-s.path.length),r=(0,n.w)(a,({entrance:s})=>s);
return this.start((s,i)=>(r.get(s)??[]).reduce((o,{path:l})=>Ae(o,l,t),i),(0,f.F)(r.keys()))}instancesOf(e,{block:t}){let a=e.instancesOf(t);return this.steps+=Qr*(1+(a?.length??0)),a}listsUsed(e){let t=new Set,
a=!0,r=this.start((i,o,l)=>this.watcher.watch(i,o,l,c=>{(a||typeof c.value!="number")&&t.add(c)})),s=this.instancesOf(r,e)??[];a=!1;for(let i of s)for(let o of e.effects.keys())j(i,o);return[...t]}start(e,t){
let a=i=>(0,f.s)(i)&&i.block.type==="data",r=new Map,s={...this.facts,object:(i,o)=>(0,n.y)(r,i,()=>{let l=this.facts.object(i,o);return l&&a(o.site)?e(o.site,l,o.scope):l})};return new f.E(this.tree,
this.module,s,(i,o,l)=>(this.steps++,a(i)?o:e(i,o,l)),t)}};function Ae(e,[t,...a],r){if(t===void 0)return Ca(e,r);if(Array.isArray(e))return e.map((i,o)=>o===t?Ae(i,a,r):i);if(!(0,n.Kb)(e)||!Object.hasOwn(
e,t))return e;let s={...e};return(0,n.Qb)(s,String(t),Ae(e[t],a,r)),s}function Zr(e,t){let a=e.flatMap(i=>[...i.module.effective.sites.values()].filter(({block:o})=>/^(variable|output)$/.test(o.type)).
filter(({block:o})=>String((0,f.m)((0,f.f)(o,"sensitive")?.expr))==="true").map(({block:o})=>i.evaluate((0,f.f)(o,"value")?.expr??Xr(o.labels[0]??"")))),r=new n.Dc,s=i=>(0,n.Kb)(i)?Object.keys(i):[];return r.
addValue([...a,...t].flatMap(i=>[...N(i),...s(i)])),r}var Xr=e=>({kind:"attribute",name:e,of:{kind:"variable",name:"var",start:0,end:0},start:0,end:0}),Lt=e=>Math.min(Math.max(1e7/e,3e5),3e6);function Jt(e,t,a,r,s,i){
let o=new Yr(e,t,a,i);for(let l of r){let c=Math.max((s-o.spent)*(r.length>1?.7:1),s/8);o.visit(l,c,o.spent>s/4)}return o.result()}var Yr=class{constructor(e,t,a,r){this.tree=e,this.acceptances=t,this.
root=a,this.planned=r}tree;acceptances;root;planned;spent=0;risks=[];accepted=new Map;acceptedBlocks=new Set;exposed=new Set;tried=new Set;costly=new Set;unknown=new Set;unreadModules=new Set;modules=new Set;cleared=new Map;usages=new Map;visit(e,t,a){
let{tree:r,acceptances:s,root:i,planned:o}=this;if(!i.module)return;let l=new ir(r,i.module,e,this.usages,o?.facts),c=new Vr(r,i.module,l.facts),{blocks:d,unknown:u,scopes:_}=Na(r,c.today),g=({entrance:b,
value:v})=>(0,f.s)(b)?l.isMadeUp(b):N(v).some(se),p=new Gr(c,d,g,{steps:t,cleared:this.cleared}),m=a?[...this.tried,...this.costly].filter(b=>!this.exposed.has(b)):[],h=p.exposures(new Set(m)),k=h.length?
Zr(_,c.marked):void 0,w=b=>[k,o?.secrets].some(v=>v?.hidesText(b));for(let b of h){let v=[...b.evidence.map(({declared:$})=>$),...b.driven].map(({block:$})=>$);for(let $ of v)this.exposed.add($);let x=Or(
b,{tree:r,acceptances:s,root:i,environment:e,trials:c,isMadeUp:g,hides:w});if(x&&"reason"in x){this.accepted.set(JSON.stringify(x.location),x);for(let $ of v)this.acceptedBlocks.add($)}else x&&this.risks.
push(x)}for(let b of d)(p.skipped.has(b)?this.costly:this.tried).add(b.block);for(let b of d)b.type||this.unreadModules.add(ie(b.site));for(let{module:b}of _)this.modules.add(b);if(!e.opens)for(let b of u)
this.unknown.add(b);this.spent+=c.steps}result(){let{tree:e,root:t,risks:a,tried:r,acceptedBlocks:s}=this,{unit:i,module:o}=t,l=i&&!o?[typeof i.source=="string"?i.source:""]:[],c={isExample:t.isExample,
unreadFiles:ts(e,t,(0,n.z)([...o?e.reachedFrom(o):[],...this.modules])),unreadModules:(0,n.z)([...this.unreadModules,...l].map(es)),untried:(0,n.z)([...this.unknown,...[...this.costly].filter(d=>!this.
exposed.has(d))]),accepted:[...this.accepted.values()],shared:[]};return{risks:a,coverage:c,tried:r,acceptedBlocks:s}}},es=e=>e.replace(/\?.*/s,"").replace(/\/\/[^/]*@/,"//")||"a source that cannot be\
 worked out";function ts(e,{dir:t,unit:a,variableFiles:r},s){let i=s.filter(({dir:c})=>e.workTree.locate(c)).flatMap(({opaque:c})=>c.filter(({isBroken:d})=>d)),o=(0,Xt.join)(t,n.mc),l=[...[...At(e,t),
...r].filter(c=>!(0,f.x)(e,c)),...!a&&e.workTree.locate(o)?[o]:[]];return[...i.map(({name:c,why:d})=>({file:c,why:d})),...l.map(c=>({file:e.workTree.nameOf(c),why:"does not parse"}))]}var _e=({origins:e})=>e.
flatMap(({series:t,slot:a})=>t?.block??a?.block??[]),as=(e,t)=>e===t||e.startsWith(`${t}.`),pe=(e,t)=>[...t].some(a=>e.some(r=>as(r,a)));function rs({matching:{plan:e}},t,a){let r=t.root,s={dir:t.rootDir,
module:r,isReusable:!1,isExample:!1,unit:void 0,variableFiles:[]},i=e.kind==="plan",o=i?[ce(t,r,[])]:qt(t,r,[],!1);return Jt(t,a,s,o,Lt(1),{facts:i?(0,f.v)(e):void 0,secrets:e.secrets})}function Gt(e,t){
let{matching:a,incidents:r}=e,s=new Set(r.flatMap(({origins:w})=>w.map(({series:b,slot:v})=>b??v))),i=xr(a).filter(({origins:w})=>!w.some(({series:b,slot:v})=>s.has(b??v)));if(!t)return{observed:i,tried:[],
coverage:void 0};let o=new He(t.workTree,t.parser,t.rootDir,t.edited,t.options),l=new xt(o),{risks:c,coverage:d,tried:u,acceptedBlocks:_}=rs(e,o,l),g=new Set(c.flatMap(({ranges:w})=>w.map(({block:b})=>b))),
p=({cause:w,origins:[{slot:b}]})=>w==="derived-value"&&b!==void 0&&o.siteOf(b.block)!==void 0&&u.has(b.block)&&!g.has(b.block),m=i.filter(w=>{let[b=""]=_e(w);if(p(w)||pe([b],_))return!1;let v=l.at(o.route(
b).sites.map(je));return v&&d.accepted.push(v),!v}),h=r.flatMap(({avoidable:w,altered:b})=>[...w,...b].map(({block:v})=>v)),k=[...new Set(a.plan.slots.filter(({before:w})=>w).map(({block:w})=>w))];return{
observed:m,coverage:d,tried:c.filter(({blocks:w,hits:b})=>!pe(h,w)&&pe(k,[b[0].block]))}}function ss(e,t){let{observed:a,tried:r}=Gt(e,t),s=new Set(a.flatMap(_e)),i=(0,n.w)(e.matching.series.filter(({
olds:d})=>d.some(n._)),({block:d})=>d),o=d=>s.has(d)?[]:i.get(d)??[],l={confidence:"certain",sources:[]},c=r.flatMap(({cause:d,blocks:u,hits:_,ranges:g})=>{let p=d==="index-shift"&&!_[0].isForeign&&!u.
some(h=>s.has(h))?u.flatMap(o).filter(({positionOf:h})=>h):[],m=p.length?R(p.map(h=>({...l,cause:d,series:h})),[]):g.flatMap(({block:h,argument:k})=>R(o(h).slice(0,1).map(w=>({...l,cause:"derived-valu\
e",series:w,path:[k]})),[]));for(let h of m.flatMap(_e))s.add(h);return m});return[...a,...c]}function is(e,t,a){let{observed:r,tried:s,coverage:i}=Gt(e,t),o=u=>s.filter(({blocks:_})=>pe(_e(u),_)),l=r.
filter(u=>u.cause!=="positional-pick"||!o(u).length),c=new Set(l.flatMap(o)),d=new Set(l.flatMap(({origins:u})=>u.flatMap(({series:_,motion:g})=>_&&g?[_.block]:[])));return{findings:[...l.map(u=>da(kt(
e,u,d,a,o(u)))),...ft(s.filter(u=>!c.has(u))).map(u=>wt(u,()=>a.root??"."))],coverage:i}}async function ns(e,t){let[a,...r]=await(0,n.tc)(e);if(!a||r.length)throw new n.e("fix takes one plan and one r\
oot module. Run it once for each.");let s={...a,dir:a.dir??"."},[i,...o]=await(0,A.n)(s,e,!1).catch(async v=>{throw v instanceof n.e?new n.e(`${s.name}: ${v.message}
${await(0,n.Pc)(s,v,e)}`.trim()):v});if(!i||o.length)throw new n.e(`${s.name} holds several plans, and fix takes one. Run it once for each unit.`);let l=(0,n.vc)(s,e),{detection:c,...d}=await(0,n.zc)(
i,s.dir,l,!0),u=d.tree??await(0,f.T)(s.dir,l),_={guide:d.guide,command:l.command},g=(0,n.Z)(l.ignore),p=c.incidents.flatMap(v=>(0,n.ic)(v,g));if(p.length){let v=p.map(S=>(0,A.i)(c,S,_)),x=await(0,f.R)(
c,p,v,u,l),$=await(t?x.inCode():x.usual());if(!$.offer||$.left.size)return Ht($);let z=$.offer.script&&await(await(0,f.R)(c,p,v,u,{...l,verify:!1})).inCode(),y=z&&!z.left.size?z.offer:void 0;return{report:{
...$.offer,inCode:y},left:[],isPartial:!1}}let m=ss(c,u).filter(({origins:v})=>!v.some(({series:x})=>x&&g(x.block)));if(!m.length)return;let h=m.map(v=>kt(c,v,new Set,_)),k=await(0,f.R)(c,m,h,u,l),w=await(t?
k.inCode():k.usual());if(!w.offer)return Ht(w);let b=Array.from(w.left,([{blocks:v},x])=>n.o`Left as it is: ${v[0]??""}, because ${x}.`);return{report:{...w.offer,notes:[...w.offer.notes,...b]},left:[],
isPartial:!1}}function Ht({offer:e,left:t}){let[a=""]=t.values();return{report:{status:"declined",reason:a},left:[...t.keys()],isPartial:e!==void 0}}var Ne={};(0,n.c)(Ne,{audit:()=>bs});var os=/^(_?examples?|samples?|tests?|fixtures?|test-?fixtures?|testdata|e2e|wrappers)$/,
ls=/^(prod|production|live|dev|development|stage|staging)$/;function qe(e,t,a){if(a===t||!(0,J.d)(t,a))return!1;let[r,s]=[(0,fe.basename)(a),(0,fe.dirname)(a)],i=r==="test"&&e.workTree.list(s).some(o=>ls.
test(o));return os.test(r)&&!i||qe(e,t,s)}function cs(e,t){let a=new f.L(e,t,(0,ta.join)(t,n.mc));if(!a.body)return;let r=[...a.includes().values()].filter(i=>i!==void 0),s={source:void 0,inputs:new Map,
includes:r.map(({path:i})=>i)};for(let i of[...r,a]){let o=i.body?.blocks.find(({type:u})=>u==="terraform"),l=o&&(0,f.f)(o,"source"),c=l&&i.valueOf(l.expr);c!==void 0&&(s.source=typeof c=="string"?c:n.Eb);
let d=i.body&&(0,f.f)(i.body,"inputs");for(let[u,_]of d?Qt(i,d.expr):[])s.inputs.set(u,{value:_,path:i.path})}return s}function Qt(e,t){if(t.kind==="call"&&t.name==="merge")return t.args.flatMap(r=>Qt(
e,r));let a=e.valueOf(t);return(0,n.Kb)(a)?Object.entries(a):[]}function ds(e){try{return(0,aa.readdirSync)(e,{withFileTypes:!0}).sort((t,a)=>(0,n.D)(t.name,a.name))}catch{return[]}}var Vt=e=>ds(e).flatMap(
t=>t.isDirectory()?J.a.has(t.name)?[]:Vt((0,E.join)(e,t.name)):/\.tfvars(\.json)?$/.test(t.name)?[(0,E.join)(e,t.name)]:[]);function us(e,t){let{workTree:a}=e,r=new Map;for(let c of t)for(let d of c.sites.
keys())d.startsWith("var.")&&(0,n.x)(r,d,c);let s=new Map(t.map(c=>[c.dir,c])),i=(0,n.w)(t,({dir:c})=>(0,E.basename)(c)),o=c=>a.list(c).some(d=>/\.(tf|tofu)$/.test(d)),l=new Map;for(let c of Vt(a.top)){
let d=(0,E.dirname)(c);if(Me.test((0,E.basename)(c))&&o(d))continue;for(;d!==a.top&&!o(d);)d=(0,E.dirname)(d);if(qe(e,d,(0,E.dirname)(c))||/example|sample|template/.test((0,E.relative)(d,c)))continue;
let u=(0,f.x)(e,c),_=[...u?.keys()??[]].map(h=>`var.${h}`),g=h=>!u||_.filter(k=>h.sites.has(k)).length*2>_.length,p=()=>{let h=a.nameOf(c).split(/[/.]/).flatMap(k=>i.get(k)??[]).filter(g);return _s(c,
(0,n.z)(h.length?h:_.flatMap(k=>r.get(k)??[])).filter(g))},m=o(d)||!u?[s.get(d)??[]].flat().filter(g):p();for(let{dir:h}of m)(0,n.x)(l,h,c)}return l}function _s(e,t){let a=e.split(E.sep),r=t.map(({dir:i})=>[
...i.split(E.sep),""].findIndex((o,l)=>o!==a[l])),s=r.reduce((i,o)=>Math.max(i,o),0);return t.filter((i,o)=>r[o]===s)}function ps(e,t){let a=m=>t.filter(h=>(0,J.d)(h,m)).every(h=>qe(e,h,m)),r=(0,n.z)(
t.flatMap(n.oc)),s=new Map(r.map(m=>[m,cs(e.workTree,m)])),i=new Set([...s.values()].flatMap(m=>m?.includes??[])),o=(0,n.z)(t.flatMap(m=>e.workTree.moduleDirs(m))).map(m=>e.moduleAt(m)),l=new Map(o.map(
m=>[m.dir,m])),[c,d]=[new Set,new Set],u=(m,h)=>{h&&h.dir!==m&&(a(m)&&!a(h.dir)?d:c).add(h)};for(let{dir:m,sites:h}of o)for(let k of h.values())(0,f.q)(k)&&u(m,e.calledBy(k));let _=r.filter(m=>l.has(m)||
!i.has((0,me.join)(m,n.mc))&&(s.get(m)?.source??!s.get(m))).map(m=>({dir:m,unit:s.get(m),module:fs(e,m,s.get(m))??l.get(m)}));for(let{dir:m,module:h}of _)u(m,h);let g=o.filter(m=>!c.has(m)&&!s.has(m.dir)).
map(m=>({dir:m.dir,unit:void 0,module:m})),p=us(e,g.map(({module:m})=>m));return[...g,..._].sort((m,h)=>(0,n.D)(m.dir,h.dir)).map(m=>({...m,isExample:a(m.dir),isReusable:!m.unit&&m.module!==void 0&&!ms(
m.module)&&(d.has(m.module)||/(^|\/)modules\//.test(e.workTree.nameOf(m.dir))),variableFiles:p.get(m.dir)??[]}))}var ms=({files:e})=>e.some(({blocks:t})=>t.some(({type:a,blocks:r})=>a==="provider"||a===
"terraform"&&r.some(s=>/^(backend|cloud)$/.test(s.type))));function fs(e,t,a){let r=a?.source;if(typeof r!="string")return;let s=ve(r);if(s)return e.moduleFrom(s);let i=r.includes(":/")||r.includes("@")?
void 0:e.workTree.locate((0,me.resolve)(t,r));return i===void 0?void 0:e.moduleAt(i)}function gs(e,{dir:t,module:a,unit:r,variableFiles:s,isReusable:i,isExample:o},l,c){if(!a)return[];let d=dr(l,t);if(!r&&
!d.length&&!c)return qt(e,a,s,i).filter(({opens:g})=>!g||!o);let u=ce(e,{...a,dir:t},d),_=new Map([...r?.inputs??[],...u.values]);return[{...u,values:_,...c&&{workspace:c,name:u.name??c}}]}var hs=class{constructor(e){
this.settings=e}settings;repositories=new Map;roots=new Map;examined=new Map;risks=[];async rootsBelow(e){(0,ea.setFlagsFromString)("--heap-growing-percent=50");let t=new Map;for(let a of e){let{workTree:r,
parser:s}=await(0,f.T)(a,this.settings),i=(0,n.y)(this.repositories,r.top,()=>{let o=new He(r,s,r.top);return{tree:o,acceptances:new xt(o)}});(0,n.x)(t,i,(0,Yt.realpathSync)(a))}return[...t].flatMap(([
a,r])=>{let s=ps(a.tree,r),i=l=>a.tree.workTree.moduleDirs(l).length>0,o=r.find(l=>!s.some(({dir:c})=>(0,J.d)(l,c))&&!i(l));if(o||!s.length)throw new n.e(`There are no Terraform files of a root module\
 in or below ${o??r[0]}. Name the right folder, or give a plan or a state.`);for(let l of s)this.roots.set(l.dir,{...a,root:l});return s.map(({dir:l})=>l)})}isPlannable(e){let t=this.roots.get(e)?.root;
return!t||/terragrunt/.test(this.settings.command)||!t.isReusable&&t.module?.dir===e}async examine(e,t){let a=this.roots.has(e)?[e]:await this.rootsBelow([e]),{planArgs:r,terraformWorkspace:s,ignore:i}=this.
settings;return a.map(o=>{let{tree:l,acceptances:c,root:d}=this.roots.get(o),{risks:u,coverage:_}=Jt(l,c,d,gs(l,d,r,s),Lt(this.roots.size)),g=d.module?.opaque.find(({isBroken:h})=>h);if(g&&!d.module?.
files.length&&this.roots.size===1)throw new n.e(`${g.name} ${g.why}. Mend it, or audit a plan instead.`);for(let h of u)h.blocks.every((0,n.Z)(i))||this.risks.push(h);let p=(0,n.sc)(o),m={name:p.name,
evidence:["source"],findings:[],replacements:[],ignored:0,notes:t,coverage:_,anchor:(0,n.uc)(p)};return this.examined.set(m,d),m})}withFindings(e){let[t,a]=[new Map,new Map],r=(0,n.w)(this.risks,({root:o})=>o),
s=Array.from(this.roots.values(),({root:o})=>o),i=s.flatMap(o=>r.get(o)??[]);for(let o of ft(i,s)){let l=wt(o,n.qc),[c,...d]=(0,n.z)([...o.risks,...o.inExamples].map(({root:u})=>u));(0,n.x)(t,c,l);for(let u of d)
(0,n.x)(a,u,l.id)}return e.map(o=>{let l=this.examined.get(o);return!l||!o.coverage?o:{...o,findings:(0,n.lc)(t.get(l)??[]),coverage:{...o.coverage,shared:a.get(l)??[]}}})}};async function bs(e){let t=await(0,n.tc)(
e),a=new hs(e),r=e.plans.length>0||/terragrunt/.test(e.command)&&e.evidence!=="source"?t:await vs(t,a,e),s=await(0,A.l)(r,e,i=>ys(i,a,e));return{mode:"audit",plans:(0,A.e)(a.withFindings(s))}}async function vs(e,t,{
evidence:a}){let r=await t.rootsBelow(e.flatMap(({dir:i})=>i??[])),s=r.filter(i=>t.isPlannable(i));return(a==="plan"&&s.length?s:r).map(n.sc)}async function ys(e,t,a){let r=e.dir??".",s=!e.file&&a.evidence!==
"plan";if(s&&(a.evidence==="source"||!t.isPlannable(r)))return t.examine(r,[]);let i;try{i=await(0,A.n)(e,a,!0)}catch(o){if(!s||!(o instanceof n.e))throw o;for(let l of(await(0,n.Pc)(e,o,a)).split(`
`).filter(Boolean))a.progress(`${e.name}: ${l}`);return t.examine(r,[n.o`No plan could be made, so losses are estimates: ${o.message}`])}return(0,A.m)(e,i,(o,l)=>ws(o,l,a))}async function ws(e,t,a){let r=await(0,n.zc)(
t,e.dir,a,!0),{detection:s,tree:i,guide:o}=r,l=await(0,A.k)(e,r,a),c=e.dir&&(0,n.qc)(e.dir),{findings:d,coverage:u}=is(s,i,{guide:o,command:a.command,root:c}),_=d.filter(({blocks:p})=>!p.every((0,n.Z)(
a.ignore))),g=(u?.unreadFiles??[]).map(({file:p,why:m})=>n.o`${p} ${[m]}, so no edit was tried on it.`);return{...l,findings:(0,n.lc)([...l.findings,..._]),notes:[...l.notes,...g],...u&&{coverage:{...u,
unreadFiles:[],unreadModules:[],untried:[]}}}}0&&(module.exports={part2,part7});
